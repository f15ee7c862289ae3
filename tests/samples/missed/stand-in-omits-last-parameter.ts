// A stand-in implements an interface by calling the same method on another implementation, and leaves out the last optional parameter.
// Source: https://github.com/open-telemetry/opentelemetry-js/pull/1604
interface Stopwatch { begin(label: string, tags?: string[], parent?: string): string }

class RealStopwatch implements Stopwatch {
  begin(label: string, tags: string[] = [], parent = 'root') { return [parent, label, ...tags].join('/'); }
}

export class LateStopwatch implements Stopwatch {
  private target?: Stopwatch;
  private resolve(): Stopwatch { return (this.target ??= new RealStopwatch()); }
  begin(label: string, tags?: string[]) { // expect: no-unforwarded-arguments
    return this.resolve().begin(label, tags);
  }
}

export function works() {
  const watch: Stopwatch = new LateStopwatch();
  return watch.begin('load', [], 'boot') === 'boot/load';
}
