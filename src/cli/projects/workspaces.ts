import { getOrCreate } from '../../support/collections.js';
import type { Flags } from '../flags.js';
import { type Job, tooDeepIn } from '../journal.js';
import { type Inventory, takeInventory } from '../sources/inventory.js';
import { type Plan, planRun } from './plan.js';
import { Programs } from './programs.js';

// What a process keeps between the passes of a fix, so that it reads and parses each file once.

export interface Workspace {
  readonly inventory: Inventory;
  readonly plan: Plan;
  readonly programs: Programs;
}

export class Workspaces {
  readonly #known = new Map<string, Workspace>();
  #last: Programs | undefined;

  /** With the job's texts in place of those on disk. */
  open(flags: Flags, { journal, texts }: Job): Workspace {
    const key = JSON.stringify([flags.paths, flags.projects, flags.ignorePatterns]);
    // Where no pattern leaves a file out, the repairs are compiled in the programs that were checked.
    const needsOwn =
      flags.ignoresNothing &&
      [...(this.#known.get(key)?.inventory.leftOut.values() ?? ['pattern'])].includes('pattern');
    const workspace = getOrCreate(this.#known, key + (needsOwn ? ' whole' : ''), () => {
      const inventory = takeInventory(flags);
      const plan = planRun(inventory, flags.projects.length > 0);
      return { inventory, plan, programs: new Programs(inventory, plan, tooDeepIn(journal)) };
    });
    const { programs } = workspace;
    if (this.#last && this.#last !== programs) programs.takeOver(this.#last);
    this.#last = programs;
    programs.texts = texts;
    programs.keepsSpare = flags.fix !== undefined;
    return workspace;
  }
}
