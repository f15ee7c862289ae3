// The base takes any list, and each implementation has parameters of its own.
// run: --repair generic-base
// has: act(x: number, y: number): string
abstract class Root {
  abstract act(...args: unknown[]): string;
}
class Move extends Root {
  act(x: number, y: number): string { return `${x.toFixed()},${y.toFixed()}`; }
}
class Say extends Root {
  act(text: string): string { return text.trim(); }
}
export const same = () => [new Move().act(1, 2), new Say().act(' a ')];
