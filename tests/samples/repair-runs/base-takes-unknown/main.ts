// The narrow type says what this column really gets, and `unknown` would not.
// has: decode(raw: number | string)
class Column { decode(raw: unknown): unknown { return raw; } }
class Flag extends Column { override decode(raw: number | string): boolean { return raw === 1 || raw === '1'; } }
export const same = () => new Flag().decode(1);
