import * as ts from 'typescript';
import { overridesIn, overridesOfValue, type Override } from '../model/overrides.js';
import { sitesIn, valuesIn, type Site } from '../model/sites.js';
import { subclassOf, type Subclass } from '../model/subclasses.js';
import { isStackOverflow } from '../support/limits.js';
import type { Project } from '../support/project.js';
import { isExported } from '../syntax/exports.js';
import type { Problem, Report } from './reporter.js';
import { isTestFile } from './test-doubles.js';

type Check<Subject, MessageId extends string> = (
  project: Project,
  subject: Subject,
  report: Report<MessageId>,
) => void;

/** The names of the rules that are on for a file. A finding is left only to one of these. */
export type RunningRules = readonly string[];

/** What a rule does, at its options. */
export interface Checks<MessageId extends string> {
  /** What goes wrong in construction goes wrong in a test too. */
  readonly includesTestDoubles?: boolean;
  /** Set by a rule that obeys the conventions: a pattern gets one report, and a test double none. */
  readonly followsConventions?: boolean;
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
  /** Runs for a class whose base has no members too, as that of a mixin may. */
  readonly anyClass?: Check<ts.ClassLikeDeclaration, MessageId>;
  /** Runs for each value that is passed, assigned or returned. */
  readonly value?: Check<ts.Expression, MessageId>;
}

/** The problems of one rule in a file, in the order of the source. */
export function checkFile<MessageId extends string>(
  project: Project,
  file: ts.SourceFile,
  checks: Checks<MessageId>,
): Problem<MessageId>[] {
  const { override, subclass, anyClass, value, alsoIn = {} } = checks;
  const problems: Problem<MessageId>[] = [];
  const report: Report<MessageId> = (problem) => problems.push(problem);
  const isWanted = (site: Site): boolean | undefined => {
    if (ts.isInterfaceDeclaration(site)) return alsoIn.interfaces;
    if (ts.isObjectLiteralExpression(site)) return alsoIn.literals;
    return ts.isClassLike(site) || alsoIn.expressions;
  };
  const hasDoubles =
    checks.followsConventions && !checks.includesTestDoubles && isTestFile(project, file);
  const each = <Node extends ts.Node>(
    nodes: readonly Node[],
    check: (node: Node) => void,
  ): void => {
    for (const node of hasDoubles ? nodes.filter(isExported) : nodes) {
      try {
        check(node);
      } catch (error) {
        // Code that nests too deeply for the checker gets no verdict.
        if (!isStackOverflow(error)) throw error;
      }
    }
  };
  each(sitesIn(file).filter(isWanted), (site) => {
    if (override) for (const found of overridesIn(project, site)) override(project, found, report);
    if (ts.isClassLike(site)) anyClass?.(project, site, report);
    const derived = subclass && ts.isClassLike(site) && subclassOf(project, site);
    if (derived) subclass(project, derived, report);
  });
  each(alsoIn.values || value ? valuesIn(file) : [], (node) => {
    if (override)
      for (const found of overridesOfValue(project, node)) override(project, found, report);
    value?.(project, node, report);
  });
  return problems.sort((a, b) => a.node.getStart() - b.node.getStart());
}
