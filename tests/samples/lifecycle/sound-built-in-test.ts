// A loop over the keys of an empty object never runs.
class B { constructor(attrs: Record<string, unknown> = {}) { for (const k of Object.keys(attrs)) this.set(k, attrs[k]); } set(_k: string, _v: unknown) {} }
class S extends B { dirty = new Set<string>(); constructor() { super(); } override set(k: string) { this.dirty.add(k); } }
export const worksAsMeant = () => !!new S();
