import type * as ts from 'typescript';
import type { RepairName } from './repair-names.js';
import type { Edit } from './text/apply.js';
import { REFACTORING, UNFINISHED, type Verdict } from './verdict.js';

/** Where the arguments of a call go, once its parameters have moved. Plain data, so that it holds in any program. */
export interface SignatureChange {
  /** The old position of each argument that stays positional. A new parameter has none. */
  readonly order: readonly (number | undefined)[];
  /** The arguments that go into a trailing object. An options object that the others join has no key. */
  readonly keyed: readonly {
    readonly position: number;
    readonly key: string | undefined;
    readonly isRequired?: boolean;
  }[];
  /** Leaving that object out means the same as passing an empty one. */
  readonly startsEmpty: boolean;
}

export interface Repair extends Verdict {
  readonly edits: readonly Edit[];
  /** What is left for someone who applies it in an editor, where no compiler is asked. */
  readonly tasks?: readonly string[];
  /** A choice that is part of it, and whose name it therefore takes. */
  readonly contains?: RepairName;
  /** It writes no type and no `?`, so a component's script may take it whatever its language. */
  readonly suitsJavaScript?: boolean;
  /** The edits are of this declaration in a base, and not of the reported file. */
  readonly base?: ts.Declaration;
  /** What the subtypes of that base need, by file. */
  readonly subtypeEdits?: ReadonlyMap<ts.SourceFile, readonly Edit[]>;
  /** The function whose parameters move. Its calls and overrides have to follow the `change`. */
  readonly declaration?: ts.SignatureDeclaration;
  readonly change?: SignatureChange;
}

/** Of the tasks that a suggestion may leave, those that it does. */
export function dueTasks(tasks: Readonly<Record<string, boolean>>): string[] {
  return Object.keys(tasks).filter((task) => tasks[task]);
}

/** A repair that is no fix. It is unfinished if one of the tasks is due, and its name may make it a choice. */
export function suggestion(
  edits: readonly Edit[],
  candidates: Readonly<Record<string, boolean>> = {},
): Repair {
  const tasks = dueTasks(candidates);
  return { ...(tasks.length > 0 ? UNFINISHED : REFACTORING), edits, tasks };
}
