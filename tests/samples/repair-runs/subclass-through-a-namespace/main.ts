// If the parameters change places, this `super` call has to follow.
import * as rods from './rod';
class Lead extends rods.Weighted {
  constructor(metres: number) { super(900, metres); }
}
export const same = () => new Lead(2).metres;
