// The executor of a promise runs at once.
class B { ready: Promise<void>; constructor() { this.ready = new Promise((resolve) => { this.connect(); resolve(); }); } connect() {} }
class S extends B { hosts = ['a']; override connect() { this.hosts.join(); } } // expect: no-early-field-use
export const worksAsMeant = async () => { await new S().ready; return true; };
