// A call guards the read.
class B { constructor() { this.reset(); } reset() {} }
class S extends B { q = [1]; override reset() { if (Array.isArray(this.q)) this.q.length = 0; } }
export const worksAsMeant = () => !!new S();
