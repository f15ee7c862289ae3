// The base's constructor gets its own value of a field that the subclass redeclares.
class Api { protected path = '/'; url: string; constructor() { this.url = 'http://h' + this.path; } }
class Users extends Api { protected override path = '/users'; } // expect: no-early-field-use
export const worksAsMeant = () => new Users().url === 'http://h/users';
