// If the parameters change places, this call has to follow.
import * as rods from './rod';
export const same = () => new rods.Weighted(500, 2).metres;
