// The initializer sets the same value in other words.
class B { constructor() { this.reset(); } reset() {} }
class S extends B { seen = new Set<string>(); override reset() { this.seen = new Set(); } }
export const worksAsMeant = () => new S().seen.size === 0;
