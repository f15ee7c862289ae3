// The wrapper only hands the value to an implementation that cannot take it, so widening it is no fix.
// has: drop(key: string) { return this.inner
interface Store { drop(key: string | number): string }
class Disk implements Store { drop(key: string) { return key.trim(); } }
class Logged implements Store {
  constructor(private readonly inner: Store) {}
  drop(key: string) { return this.inner.drop(key); }
}
export const same = () => new Logged(new Disk()).drop('a');
