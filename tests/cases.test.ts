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
    const places = lint(code, strict).map(({ line, column }) => [line, column].join());
    expect(places).toEqual([...new Set(places)]);
  });

  it('still compiles after --fix, keeps its comments, and is then stable', () => {
    const fixed = fix(code, strict);
    expect(compilerErrors(fixed)).toEqual([]);
    expect(commentsIn(fixed)).toEqual(commentsIn(code));
    expect(lint(fixed, strict).filter((message) => message.fix)).toEqual([]);
  });
});

it('gets under strict the marked reports, and the recorded others', async () => {
  const differences = cases.flatMap(({ name, code, expected }) => {
    const reported = reportedLines(lint(code, strict));
    expect(expected.filter((line) => !reported.includes(line))).toEqual([]);
    return reported.filter((line) => !expected.includes(line)).map((line) => `${name}:${line}\n`);
  });
  await expect(differences.join('')).toMatchFileSnapshot('cases/strict-only.txt');
});

it('has witnesses that each throw their recorded error', async () => {
  const errors = cases
    .filter(({ code }) => code.includes('function witness'))
    .map(async ({ name, code }) => {
      const error = await Promise.resolve()
        .then(execute(code).witness)
        .catch((thrown: unknown) => thrown);
      if (!(error instanceof Error)) throw new Error(`The witness of ${name} did not throw.`);
      // The engine words its own errors anew in each release.
      return `${name}: ${error.name === 'Error' ? error.message : error.name}\n`;
    });
  await expect((await Promise.all(errors)).join('')).toMatchFileSnapshot('cases/witnesses.txt');
});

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
      expect(commentsIn(repaired).filter((text) => !text.includes('@covariant'))).toEqual(
        commentsIn(code).filter((text) => !text.includes('@covariant')),
      );
    }
  }
});

it('offers a repair for at least nine reports in ten', () => {
  const messages = faulty.flatMap(({ code }) => lint(code));
  const repaired = messages.filter(({ fix: edit, suggestions }) => edit ?? suggestions?.length);
  expect(repaired.length / messages.length).toBeGreaterThanOrEqual(0.9);
});
