// A loop that binds methods fills no field.
class B { constructor() { for (const k of Object.getOwnPropertyNames(Object.getPrototypeOf(this))) { const v = (this as any)[k]; if (k !== 'constructor' && typeof v === 'function') (this as any)[k] = v.bind(this); } } }
class S extends B { selected?: string; pick() { this.selected = 'a'; } }
export const worksAsMeant = () => { const s = new S(); const { pick } = s; pick(); return s.selected === 'a'; };
