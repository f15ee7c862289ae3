class B { open = true; destroy() { this.dispose(); } dispose() { this.open = false; } }
class S extends B { n = 1; override destroy() { this.n = 0; this.open = false; } override dispose() { this.destroy(); } }
console.log(() => { const s = new S(); s.dispose(); return s.open; });
export {};
