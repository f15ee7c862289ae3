// The base hands out a handle and gets it back, so one type parameter covers both directions.
// run: --repair generic-base
// has: implements Ledger<Batch>
interface Ledger {
  transact<Result>(work: (handle: unknown) => Result): Result;
  put(key: string, handle: unknown): void;
  count(handle: unknown): number;
}
class Batch { keys: string[] = []; }
class BatchLedger implements Ledger {
  transact<Result>(work: (handle: Batch) => Result): Result { return work(new Batch()); }
  put(key: string, handle: Batch): void { handle.keys.push(key); }
  count(handle: Batch): number { return handle.keys.length; }
}
const use = (ledger: Ledger) => ledger.transact((handle) => { ledger.put('a', handle); return ledger.count(handle); });
export const same = () => use(new BatchLedger());
