// Source: https://github.com/open-telemetry/opentelemetry-js/commit/cb8883323451f0057fac1f9e6fa829692fc91ff8
interface Cadence { seconds?: number }
class Reporter {
  seconds: number;
  constructor(readonly sink: string, config?: Cadence) { this.seconds = config?.seconds ?? 60; }
}
const sinkFor = (config: { path?: string }) => config.path ?? 'stdout';
class FileReporter extends Reporter {
  constructor(config?: Cadence & { path?: string }) { // expect: no-dropped-constructor-args
    super(sinkFor(config ?? {}));
  }
}
export function witness() {
  const reporter = new FileReporter({ seconds: 5 });
  if (reporter.seconds !== 5) throw new Error('the cadence never reached the base');
}
