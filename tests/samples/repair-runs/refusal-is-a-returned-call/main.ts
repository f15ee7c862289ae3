// `return this.fail()` throws, so making the parameter optional is no fix.
class Api { protected fail(why: string): string { throw new Error(why); } get(id?: string) { return id ?? 'all'; } }
class One extends Api { override get(id: string) { if (!id) return this.fail('id required'); return id; } }
export const same = () => new One().get('a');
export const viaBase = () => (new One() as Api).get();
