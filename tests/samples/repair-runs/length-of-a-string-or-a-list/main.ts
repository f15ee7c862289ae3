// `length` is on both types, and means something else on each.
class Mailer { count(to: string | string[]) { return Array.isArray(to) ? to.length : 1; } }
class Bulk extends Mailer { override count(to: string[]) { return to.length; } }
export const same = () => new Bulk().count(['a@b.c']);
export const viaBase = () => { if ((new Bulk() as Mailer).count('a@b.c') !== 1) throw new Error('counts characters'); };
