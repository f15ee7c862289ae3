// A decorator supplies the value.
const lazyInject = (v: unknown): PropertyDecorator => (p, k) => { Object.defineProperty(p, k, { get: () => v, set() {} }); };
class B { constructor() { this.init(); } init() {} }
class S extends B { @lazyInject({ log() { return 1; } }) logger!: { log(): number }; override init() { this.logger.log(); } }
export const worksAsMeant = () => !!new S();
