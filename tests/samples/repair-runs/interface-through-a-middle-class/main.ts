// The interface is generic already, and a middle class passes the new parameter on.
// run: --repair generic-base
// has: extends Cached<Circle> {
interface Figure { name: string }
interface Circle extends Figure { radius: number }
interface Box extends Figure { side: number }
interface Painter<Result> { paint(figure: Figure): Result }
abstract class Cached implements Painter<string> {
  readonly seen = new Set<string>();
  abstract paint(figure: Figure): string;
}
class Circles extends Cached { paint(figure: Circle): string { return figure.radius.toFixed(); } }
class Boxes extends Cached { paint(figure: Box): string { return figure.side.toFixed(); } }
export const same = () => [new Circles().paint({ name: 'c', radius: 1 }), new Boxes().paint({ name: 'b', side: 2 })];
