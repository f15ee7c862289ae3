// Three members narrow to one type in each subclass, which is one type parameter.
// run: --repair generic-base
// has: extends Repository<User> {
// has: extends Repository<Order> {
interface Row { id: number }
interface User extends Row { name: string }
interface Order extends Row { total: number }
abstract class Repository {
  abstract insert(row: Row): string;
  abstract update(row: Row, changes: Partial<Row>): string;
  abstract insertAll(rows: readonly Row[]): string;
}
class Users extends Repository {
  insert(row: User): string { return row.name.trim(); }
  update(row: User, changes: Partial<User>): string { return changes.name ?? row.name.trim(); }
  insertAll(rows: readonly User[]): string { return rows.map((row) => row.name.trim()).join(); }
}
class Orders extends Repository {
  insert(row: Order): string { return row.total.toFixed(); }
  update(row: Order, changes: Partial<Order>): string { return (changes.total ?? row.total).toFixed(); }
  insertAll(rows: readonly Order[]): string { return rows.map((row) => row.total.toFixed()).join(); }
}
export const same = () => [new Users().insert({ id: 1, name: 'a' }), new Orders().insertAll([{ id: 2, total: 3 }])];
