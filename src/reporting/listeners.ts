import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { getParserServices } from '@typescript-eslint/utils/eslint-utils';
import * as ts from 'typescript';
import { subclassOf, type Subclass } from '../constructors/subclasses.js';
import { overridesIn, type Override, type Site } from '../hierarchy/overrides.js';
import { handedBy } from '../hierarchy/places.js';
import { isStackOverflow } from '../limits.js';
import { projectOf, type Project } from '../project.js';
import { isClassOrInterface } from '../syntax/declarations.js';
import { isAssignment } from '../syntax/nodes.js';
import { reporterFor, type Report } from './reporter.js';
import { readSettings } from './settings.js';

type Check<Subject, MessageId extends string> = (
  project: Project,
  subject: Subject,
  report: Report<MessageId>,
) => void;

export interface Checks<MessageId extends string> {
  /** Runs for each member of a class that overrides or implements something. */
  readonly override?: Check<Override, MessageId>;
  /** The other subtypes whose members `override` runs for. */
  readonly alsoIn?: {
    readonly interfaces?: boolean;
    readonly literals?: boolean;
    /** Values that are passed, assigned or returned, functions that replace a method, and mixins. */
    readonly handovers?: boolean;
  };
  /** Runs for each class that extends something. */
  readonly subclass?: Check<Subclass, MessageId>;
  /** Runs for each name that is passed, assigned or returned. */
  readonly handedName?: Check<ts.Expression, MessageId>;
}

/** The nodes whose children may be passed, assigned or returned. */
const HOLDERS = [
  'ArrayExpression',
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'AssignmentPattern',
  'CallExpression',
  'ConditionalExpression',
  'JSXExpressionContainer',
  'LogicalExpression',
  'NewExpression',
  'Property',
  'PropertyDefinition',
  'ReturnStatement',
  'TSSatisfiesExpression',
  'VariableDeclarator',
  'YieldExpression',
];

export function listen<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, readonly unknown[]>>,
  { override, subclass, handedName, alsoIn = {} }: Checks<MessageId>,
): TSESLint.RuleListener {
  const { ignoreBases, autofix } = readSettings(context.settings.liskov);
  const services = getParserServices(context);
  const report = reporterFor(context, services, autofix);
  let project: Project | undefined;

  const checkSite = (current: Project, site: Site): void => {
    if (override) for (const found of overridesIn(current, site)) override(current, found, report);
  };
  const checkContainer = (current: Project, node: ts.Node): void => {
    if (isClassOrInterface(node) || ts.isObjectLiteralExpression(node)) checkSite(current, node);
    const heir = subclass && ts.isClassLike(node) && subclassOf(current, node);
    if (heir) subclass(current, heir, report);
  };
  const checkHolder = (current: Project, node: ts.Node): void => {
    for (const value of handedBy(node)) {
      if (alsoIn.handovers) checkSite(current, value);
      else handedName?.(current, value, report);
    }
    if (alsoIn.handovers && (ts.isCallExpression(node) || isAssignment(node)))
      checkSite(current, node);
  };
  const visitWith =
    (check: typeof checkHolder) =>
    (node: TSESTree.Node): void => {
      // Expressions in a Vue template have no counterpart in the program.
      if (!services.esTreeNodeToTSNodeMap.has(node)) return;
      try {
        project ??= projectOf(services.program, ignoreBases, context.cwd);
        check(project, services.esTreeNodeToTSNodeMap.get(node));
      } catch (error) {
        if (!isStackOverflow(error)) throw error;
      }
    };
  const [visitContainer, visitHolder] = [visitWith(checkContainer), visitWith(checkHolder)];
  return {
    ClassDeclaration: visitContainer,
    ClassExpression: visitContainer,
    ...(alsoIn.interfaces && { TSInterfaceDeclaration: visitContainer }),
    ...(alsoIn.literals && { ObjectExpression: visitContainer }),
    ...((alsoIn.handovers ?? handedName) &&
      Object.fromEntries(HOLDERS.map((type) => [type, visitHolder]))),
  };
}
