// The inner part must not get the caller's `marks`.
// try: --repair forward
// has: super.make('lid')
interface Part { kind: string; marks?: string; parts: Part[] }
class Maker { make(kind?: string, marks?: string): Part { return { kind: kind ?? 'thing', marks, parts: [] }; } }
class BoxMaker extends Maker {
  override make(): Part {
    const box = super.make('box');
    box.parts.push(super.make('lid'));
    return box;
  }
}
export const same = () => new BoxMaker().make().parts.length;
