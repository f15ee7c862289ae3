// The augmentation only announces the field that this subclass brings, so there is no value to cover.
import { Dashboard } from './dashboard';
declare module './dashboard' {
  interface Dashboard { clock: Date }
}
export class FullDashboard extends Dashboard {
  override clock!: Date;
  override start() { this.clock = new Date(); }
}
