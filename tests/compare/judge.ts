import { createProgram, lint, ROOT, type Setup } from '../support/workspace.js';
import { PRELUDE, signatureText, type Pair, type Signature } from './signatures.js';

export interface Verdict {
  source: string;
  way: Pair['way'];
  compilerRejects: boolean;
  isReported: boolean;
}

const RULES = {
  'liskov/no-narrowed-parameters': ['error', { checkAssignments: true }],
  'liskov/no-added-required-parameters': ['error', { checkAssignments: true }],
} as const;
const FIRST_LINE = PRELUDE.split('\n').length;

function overrideText({ classArgument, override }: Pair): string {
  return signatureText(override, true).replaceAll(/\bC\b/g, classArgument ?? 'C');
}

/** The ways in which a method comes to stand for another: the subtype's code, and its use. */
const WAYS: Record<Pair['way'], (method: string, base: string, id: string) => string> = {
  extends: (method, base, id) => `class S${id} extends ${base} { m${method}: void {} }`,
  argument: (method, base, id) =>
    `declare function f${id}(it: ${base}): void; f${id}({ m${method}: void {} });`,
  nested: (method, base, id) =>
    `declare function f${id}(it: { all: ${base}[] }): void; f${id}({ all: [{ m${method}: void {} }] });`,
  instance: (method, base, id) =>
    `class S${id} { m${method}: void {} } const v${id}: ${base} = new S${id}();`,
  statics: (method, base, id) =>
    `class S${id} { static m${method}: void {} } function f${id}(): ${base} { return S${id}; }`,
  constant: (method, base, id) =>
    `const c${id} = { m${method}: void {} }; declare let v${id}: ${base}; v${id} = c${id};`,
  assigned: (method, base, id) =>
    `declare const v${id}: ${base}; v${id}.m = function ${method}: void {};`,
  mixin: (method, base, id) =>
    `const x${id} = <T extends new (...all: any[]) => object>(Base: T) => class extends Base { m${method}: void {} }; class N${id} extends ${base} {} x${id}(N${id});`,
};

function asMethods(pair: Pair, id: string): string {
  const [parameter, argument] = pair.classArgument ? ['<C>', `<${pair.classArgument}>`] : ['', ''];
  return `class B${id}${parameter} { m${signatureText(pair.base, true)}: void {} } ${WAYS[pair.way](overrideText(pair), `B${id}${argument}`, id)}`;
}

/**
 * The compiler compares parameters one by one and never asks what an omitted argument means. These
 * rewrites of the base make it ask, and are the deliberate differences that `docs/evidence.md` lists.
 */
function judgedBase({ base, override }: Pair): Signature {
  const last = base.parameters.at(-1);
  const fixed = base.parameters.filter(({ kind }) => kind !== 'rest');
  const missing = Math.max(
    0,
    override.parameters.filter(({ kind }) => kind === 'required').length - fixed.length,
  );
  // A rest parameter may be empty, and a position that the base lacks receives `undefined`.
  const omitted = {
    type: last?.kind === 'rest' ? last.type : 'undefined',
    kind: 'optional',
  } as const;
  const rest = last?.kind === 'rest' ? [last] : [];
  return {
    ...base,
    parameters: [...fixed, ...Array.from({ length: missing }, () => omitted), ...rest],
  };
}

function asProperty(pair: Pair, id: string): string {
  const base = signatureText(judgedBase(pair), false).replaceAll(
    /\bC\b/g,
    pair.classArgument ?? 'C',
  );
  return `interface B${id} { m: ${base} => void } class S${id} implements B${id} { m${overrideText(pair)}: void {} }`;
}

/** Both verdicts on each pair. Every pair has one line, so a line number says which one failed. */
export function judge(
  batch: readonly Pair[],
  compilerOptions: Setup['compilerOptions'],
): Verdict[] {
  const render = (form: typeof asMethods): string[] =>
    batch.map((pair, index) => form(pair, String(index)));
  const methods = render(asMethods);
  const program = createProgram({
    files: { 'judged.ts': [PRELUDE, ...render(asProperty)].join('\n') },
  });
  const file = program.getSourceFile(`${ROOT}/judged.ts`);
  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  const rejected = new Set(
    diagnostics.map(({ start = 0, code, messageText }) => {
      // Anything but "Property in type is not assignable to the same property in base type".
      if (code !== 2416)
        throw new Error(`The generator wrote invalid code: ${JSON.stringify(messageText)}`);
      return (file?.getLineAndCharacterOfPosition(start).line ?? 0) - FIRST_LINE;
    }),
  );
  const messages = lint([PRELUDE, ...methods].join('\n'), { rules: RULES, compilerOptions });
  const reported = new Set(messages.map(({ line }) => line - 1 - FIRST_LINE));
  return methods.map((source, index) => ({
    source,
    way: batch[index]?.way ?? 'extends',
    compilerRejects: rejected.has(index),
    isReported: reported.has(index),
  }));
}
