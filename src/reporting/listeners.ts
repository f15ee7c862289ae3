import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { getParserServices } from '@typescript-eslint/utils/eslint-utils';
import * as ts from 'typescript';
import { subclassOf, type Subclass } from '../constructors/subclasses.js';
import type { Container } from '../hierarchy/members.js';
import { overridesIn, type Override } from '../hierarchy/overrides.js';
import { projectOf, type Project } from '../project.js';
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
  readonly alsoIn?: { readonly interfaces?: boolean; readonly literals?: boolean };
  /** Runs for each class that extends something. */
  readonly subclass?: Check<Subclass, MessageId>;
}

type ContainerNode =
  | TSESTree.ClassDeclaration
  | TSESTree.ClassExpression
  | TSESTree.ObjectExpression
  | TSESTree.TSInterfaceDeclaration;

export function listen<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, readonly unknown[]>>,
  { override, subclass, alsoIn = {} }: Checks<MessageId>,
): TSESLint.RuleListener {
  const { ignoreBases, autofix } = readSettings(context.settings.liskov);
  const services = getParserServices(context);

  let project: Project | undefined;

  const inspect = (node: ContainerNode, container: Container): void => {
    project ??= projectOf(services.program, ignoreBases, context.cwd);
    const report = reporterFor(context, node, container, autofix);
    if (override)
      for (const found of overridesIn(project, container)) override(project, found, report);
    const heir = subclass && ts.isClassLike(container) && subclassOf(project, container);
    if (heir) subclass(project, heir, report);
  };
  const visit = (node: ContainerNode): void => {
    // Expressions in a Vue template have no counterpart in the program.
    if (!services.esTreeNodeToTSNodeMap.has(node)) return;
    const container = services.esTreeNodeToTSNodeMap.get(node);
    try {
      inspect(node, container);
    } catch (error) {
      // The checker recurses, and code can nest deeper than the stack. That is no verdict.
      if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    }
  };
  return {
    ClassDeclaration: visit,
    ClassExpression: visit,
    ...(alsoIn.interfaces && { TSInterfaceDeclaration: visit }),
    ...(alsoIn.literals && { ObjectExpression: visit }),
  };
}
