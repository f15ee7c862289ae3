class B { info(msg: string) { return msg; } warn(msg: string) { return msg; } }
class S extends B { override info(...args: any[]) { return super.info(args[0]); } override warn(...args: any[]) { return super.warn(args[0]); } }
function write(level: 'info' | 'warn', e: Error) { return new S()[level](e, { at: 1 }); }
console.log(() => typeof write('info', new Error('x')));
export {};
// repair: {"kind": "suggestion", "writes": "override info(msg: string)", "says": "the code that uses it"}
