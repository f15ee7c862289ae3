// An initializer overwrites what the base took from its arguments.
class Dto<T> { constructor(d: Partial<T>) { Object.assign(this, d); } }
class User extends Dto<User> { role = 'guest'; } // expect: no-erased-fields
export const worksAsMeant = () => new User({ role: 'admin' }).role === 'admin';
