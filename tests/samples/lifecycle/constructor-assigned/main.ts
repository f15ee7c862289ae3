// A property that only the constructor assigns is a field.
import { S } from './s';
export const worksAsMeant = () => !!new S();
