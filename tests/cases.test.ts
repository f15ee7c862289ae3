import { describe, expect, it } from 'vitest';
import liskov from '../src/index.js';
import { cases, reportedLines } from './support/cases.js';
import { execute } from './support/execute.js';
import { apply, compilerErrors, fix, lint } from './support/workspace.js';

const strict = { rules: liskov.configs.strict.rules };
const faulty = cases.filter(({ expected }) => expected.length > 0);

function commentsIn(code: string) {
  return code.match(/\/\/.*|\/\*.*?\*\//g);
}

describe.each(cases)('$name', ({ code, expected, needsLostState }) => {
  it('compiles, and gets exactly the marked reports', () => {
    expect(compilerErrors(code)).toEqual([]);
    expect(reportedLines(lint(code))).toEqual(needsLostState ? [] : expected);
  });

  it('has each fault reported once under strict', () => {
    const messages = lint(code, strict);
    expect(reportedLines(messages)).toEqual(expect.arrayContaining(expected));
    expect(new Set(messages.map(({ line, column }) => [line, column].join())).size).toBe(
      messages.length,
    );
  });

  it('still compiles after --fix, keeps its comments, and is then stable', () => {
    const fixed = fix(code, strict);
    expect(compilerErrors(fixed)).toEqual([]);
    expect(commentsIn(fixed)).toEqual(commentsIn(code));
    expect(lint(fixed, strict).filter((message) => message.fix)).toEqual([]);
  });
});

it.each(cases.filter(({ code }) => code.includes('function witness')))(
  'the witness of $name throws',
  async ({ code }) => {
    const { witness } = execute(code);
    expect(witness).toBeTypeOf('function');
    await expect(Promise.resolve().then(witness)).rejects.toThrow();
  },
);

it.each(cases.filter(({ code }) => code.includes('function exercise')))(
  'the exercise of $name runs',
  async ({ code }) => {
    const { exercise } = execute(code);
    expect(exercise).toBeTypeOf('function');
    await expect(Promise.resolve().then(exercise)).resolves.toBeUndefined();
  },
);

it.each(faulty)('each suggestion for $name parses and removes its report', ({ code }) => {
  const messages = lint(code, { ...strict, settings: { liskov: { autofix: false } } });
  expect(messages).not.toEqual([]);
  for (const { ruleId, line, message, suggestions = [] } of messages) {
    const others = messages.map((other) => other.message).filter((text) => text !== message);
    for (const suggestion of suggestions) {
      const repaired = apply(code, suggestion.fix);
      const added = repaired.split('\n').length - code.split('\n').length;
      // `lint` throws where the result does not parse. An extra that became optional may now be
      // lost in a copy, which is another fault.
      const left = lint(repaired, strict).filter(
        (other) =>
          other.ruleId === ruleId &&
          other.messageId !== 'reset' &&
          !others.includes(other.message) &&
          other.line >= line &&
          other.line <= line + Math.max(0, added),
      );
      expect(left).toEqual([]);
      expect(commentsIn(repaired)).toEqual(commentsIn(code));
    }
  }
});

it('offers a repair for at least nine reports in ten', () => {
  const messages = faulty.flatMap(({ code }) => lint(code));
  const repaired = messages.filter(({ fix: edit, suggestions }) => edit ?? suggestions?.length);
  expect(repaired.length / messages.length).toBeGreaterThanOrEqual(0.9);
});
