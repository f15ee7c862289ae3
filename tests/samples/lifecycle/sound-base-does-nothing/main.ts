// A library's hook may be empty.
import { Plugin } from './lib';
class S extends Plugin { n = 1; override onDestroy() { this.n = 0; } }
export const worksAsMeant = () => { new S().onDestroy(); return true; };
