// A stale type of a map that is only asked for keys.
export class Reactive { protected updated(_changed: Map<PropertyKey, unknown>) {} }
export class Gauge extends Reactive { protected override updated(changed: Map<string, unknown>) { if (changed.has('value')) void 0; } } // expect: no-narrowed-parameters
