// The cleanup happens through a sibling method.
class B { open = true; dispose() { this.open = false; } [Symbol.dispose]() { this.open = false; } }
class S extends B { n = 1; override dispose() { this.n = 0; super.dispose(); } override [Symbol.dispose]() { this.dispose(); } }
export const worksAsMeant = () => { const s = new S(); s[Symbol.dispose](); return !s.open; };
