// A single subclass that fixes an argument of an abstract base is a textbook fault.
export abstract class Probe { constructor(readonly name: string, readonly config: object) {} }
export class DiskProbe extends Probe { constructor(config: object = {}) { super('disk', config); } } // expect: no-dropped-constructor-args
