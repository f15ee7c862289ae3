// A plain object has the type too, so `instanceof` is no exact test.
// try: --repair fall-back
class Point { constructor(public x: number) {} }
class Spot extends Point { constructor(x: number, public label: string) { super(x); } }
class Legend { name(point: Point): string { return `at ${point.x}`; } }
class SpotLegend extends Legend {
  override name(point: Spot): string { return point.label.toUpperCase(); }
}
const parsed: Spot = JSON.parse('{ "x": 1, "label": "home" }');
export const same = () => new SpotLegend().name(parsed);
