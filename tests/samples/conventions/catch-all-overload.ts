// The implementation has the base's own catch-all overload.
interface Signal { at: number }
interface Signals { tap: Signal & { x: number }; key: Signal & { code: string } }
interface Source {
  listen<K extends keyof Signals>(name: K, handler: (signal: Signals[K]) => void): void;
  listen(name: string, handler: (signal: Signal) => void): void;
}
export const source: Source = {
  listen(name: string, handler: (signal: Signal) => void) { void [name, handler]; },
};
