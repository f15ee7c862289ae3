import * as ts from 'typescript';
import { isTestFile } from '../conventions/test-doubles.js';
import { overridesIn, overridesOfValue, type Override, type Site } from '../overrides/overrides.js';
import { sitesIn, valuesIn } from '../overrides/sites.js';
import { cached } from '../project/collections.js';
import { isStackOverflow } from '../project/limits.js';
import type { Project } from '../project/project.js';
import { subclassOf, type Subclass } from '../subclasses/subclasses.js';
import { isExported } from '../syntax/exports.js';
import { oneForEachCause, type Grouped, type Search } from './one-cause.js';
import type { Problem, Report } from './reporter.js';

type Check<Subject, MessageId extends string> = (
  project: Project,
  subject: Subject,
  report: Report<MessageId>,
) => void;

/** What a rule does, at its options. */
export interface Checks<MessageId extends string> {
  /** What goes wrong in construction goes wrong in a test too. */
  readonly includesTestDoubles?: boolean;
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

/** The problems at a site or value are found once, whichever file's group asks for them. */
function searchWith<MessageId extends string>(
  project: Project,
  { override, subclass, value, alsoIn = {} }: Checks<MessageId>,
): Search<MessageId> {
  const isWanted = (site: Site): boolean | undefined => {
    if (ts.isInterfaceDeclaration(site)) return alsoIn.interfaces;
    if (ts.isObjectLiteralExpression(site)) return alsoIn.literals;
    return ts.isClassLike(site) || alsoIn.expressions;
  };
  const once = <Node>(
    check: (node: Node, report: Report<MessageId>) => void,
  ): ((node: Node) => Problem<MessageId>[]) =>
    cached((node) => {
      const problems: Problem<MessageId>[] = [];
      try {
        check(node, (problem) => problems.push(problem));
      } catch (error) {
        // Code that nests too deeply for the checker gets no verdict.
        if (!isStackOverflow(error)) throw error;
      }
      return problems;
    });
  const atSite = once((site: Site, report) => {
    if (override) for (const found of overridesIn(project, site)) override(project, found, report);
    const heir = subclass && ts.isClassLike(site) && subclassOf(project, site);
    if (heir) subclass(project, heir, report);
  });
  const atValue = once((node: ts.Expression, report) => {
    if (override)
      for (const found of overridesOfValue(project, node)) override(project, found, report);
    value?.(project, node, report);
  });
  return (file, isOfInterest) => [
    ...sitesIn(file).filter(isWanted).filter(isOfInterest).flatMap(atSite),
    ...(alsoIn.values || value ? valuesIn(file).filter(isOfInterest).flatMap(atValue) : []),
  ];
}

/** Makes the function that gives the problems of a file. */
export function checkerFor<MessageId extends string>(
  project: Project,
  checks: Checks<MessageId>,
  checkConventions: boolean,
): (file: ts.SourceFile) => readonly Grouped<MessageId>[] {
  const search = searchWith(project, checks);
  if (checkConventions) return (file) => search(file, () => true);
  return oneForEachCause(project, (file, isOfInterest) => {
    const hasDoubles = !checks.includesTestDoubles && isTestFile(project, file);
    return search(file, (node) => isOfInterest(node) && (!hasDoubles || isExported(node)));
  });
}
