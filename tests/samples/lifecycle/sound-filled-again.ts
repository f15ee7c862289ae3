// The subclass copies the data again after `super`.
class Dto { constructor(d: object) { Object.assign(this, d); } }
class User extends Dto { name!: string; constructor(d: Partial<User>) { super(d); Object.assign(this, d); } }
export const worksAsMeant = () => new User({ name: 'a' }).name === 'a';
