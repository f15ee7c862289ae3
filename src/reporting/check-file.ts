import * as ts from 'typescript';
import { overridesIn, overridesOfValue, type Override, type Site } from '../overrides/overrides.js';
import { sitesIn, valuesIn } from '../overrides/sites.js';
import { isStackOverflow } from '../project/limits.js';
import type { Project } from '../project/project.js';
import { subclassOf, type Subclass } from '../subclasses/subclasses.js';
import type { Report } from './reporter.js';

type Check<Subject, MessageId extends string> = (
  project: Project,
  subject: Subject,
  report: Report<MessageId>,
) => void;

/** What a rule does, at its options. */
export interface Checks<MessageId extends string> {
  /** Runs for each member of a class that overrides or implements something. */
  readonly override?: Check<Override, MessageId>;
  /** The other subtypes whose members `override` runs for. */
  readonly alsoIn?: {
    readonly interfaces?: boolean;
    readonly literals?: boolean;
    /** `loader.load = (id) => {}` and `Mix(Base)`. */
    readonly expressions?: boolean;
    /** `install(new Disk())`. */
    readonly values?: boolean;
  };
  /** Runs for each class that extends something. */
  readonly subclass?: Check<Subclass, MessageId>;
  /** Runs for each value that is passed, assigned or returned. */
  readonly value?: Check<ts.Expression, MessageId>;
}

/** Code that nests too deeply for the checker gets no verdict. */
function forEachInReach<Node>(nodes: readonly Node[], check: (node: Node) => void): void {
  for (const node of nodes) {
    try {
      check(node);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
    }
  }
}

export function checkFile<MessageId extends string>(
  project: Project,
  file: ts.SourceFile,
  { override, subclass, value, alsoIn = {} }: Checks<MessageId>,
  report: Report<MessageId>,
): void {
  const isWanted = (site: Site): boolean | undefined => {
    if (ts.isInterfaceDeclaration(site)) return alsoIn.interfaces;
    if (ts.isObjectLiteralExpression(site)) return alsoIn.literals;
    return ts.isClassLike(site) || alsoIn.expressions;
  };
  forEachInReach(sitesIn(file).filter(isWanted), (site) => {
    if (override) for (const found of overridesIn(project, site)) override(project, found, report);
    const heir = subclass && ts.isClassLike(site) && subclassOf(project, site);
    if (heir) subclass(project, heir, report);
  });
  forEachInReach(alsoIn.values || value ? valuesIn(file) : [], (node) => {
    if (override)
      for (const found of overridesOfValue(project, node)) override(project, found, report);
    value?.(project, node, report);
  });
}
