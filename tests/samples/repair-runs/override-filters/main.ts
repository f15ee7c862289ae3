// A call without a tenant must find no rows.
interface Query { limit?: number }
class Table {
  rows = [{ tenant: 'a' }, { tenant: 'b' }];
  findAll(query?: Query) { return this.rows.slice(0, query?.limit); }
}
class Invoices extends Table {
  override findAll(query: Query & { tenant: string }) { return super.findAll(query).filter((row) => row.tenant === query.tenant); }
}
export const same = () => (new Invoices() as Table).findAll({ limit: 5 });
