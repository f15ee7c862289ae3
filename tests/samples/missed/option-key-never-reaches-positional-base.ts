// The options type has a key named like an optional parameter of the base. The constructor passes an older key in that place, so the new one is lost.
// Source: https://github.com/langchain-ai/langchainjs/pull/1012
type Watcher = (note: string) => void;
interface StepInputs { cache?: Map<string, string>; loud?: boolean; watchers?: Watcher[]; /** @deprecated */ watcherList?: Watcher[] }
abstract class Step {
  constructor(readonly cache?: Map<string, string>, readonly loud?: boolean, readonly watchers?: Watcher[]) {}
  run() { for (const watcher of this.watchers ?? []) watcher('ran'); }
}

interface SplitInputs extends Omit<StepInputs, 'cache'> { width: number }
export class SplitStep extends Step {
  readonly width: number;
  constructor(inputs: SplitInputs) { // expect: no-dropped-constructor-args
    super(undefined, inputs.loud, inputs.watcherList);
    this.width = inputs.width;
  }
}

export function works() {
  const notes: string[] = [];
  new SplitStep({ width: 3, watchers: [(note) => notes.push(note)] }).run();
  return notes.length === 1;
}
