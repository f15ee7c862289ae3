// Each model keeps its own named extras, and the base gets a tuple type parameter.
// run: --repair generic-base
// has: f(x: number, covar: number, ...args: number[]): number
abstract class Model {
  abstract f(x: number, ...args: number[]): number;
}
class Plain extends Model {
  f(x: number): number { return x + 1; }
}
class Scaled extends Model {
  constructor(readonly baseline: Model) { super(); }
  f(x: number, covar: number, ...args: number[]): number { return x * covar + this.baseline.f(x, ...args); }
}
const evaluate = (model: Model, x: number, ...args: number[]) => model.f(x, ...args);
export const same = () => [evaluate(new Plain(), 1), new Scaled(new Scaled(new Plain())).f(1, 2, 3)];
