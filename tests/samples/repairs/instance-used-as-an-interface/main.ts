import type { Sink } from 'sink';
class B { write(msg: string) { return msg; } }
class S extends B { override write(...args: any[]) { return super.write(args[0]); } }
export const sink: Sink = new S();
// repair: {"kind": "suggestion", "writes": "override write(msg: string)", "says": "the code that uses it"}
