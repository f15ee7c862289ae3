// Every implementation takes the same narrower type, and every call passes it.
// run: --repair tighten-base
// has: drop(keys: { device: string; session: string }[]): number;
interface Sessions {
  drop(keys: { device?: string; session?: string }[]): number;
}
class InMemory implements Sessions {
  drop(keys: { device: string; session: string }[]): number { return keys.filter((key) => key.device.trim()).length; }
}
class OnDisk implements Sessions {
  drop(keys: { device: string; session: string }[]): number { return keys.filter((key) => key.session.trim()).length; }
}
const forget = (sessions: Sessions) => sessions.drop([{ device: 'd', session: 's' }]);
export const same = () => [forget(new InMemory()), forget(new OnDisk())];
