import rule from '../../../rules/no-dropped-constructor-args.js';
import { testRule } from '../../support/rule-tester.js';

const base = `interface Options { stamp?: boolean } interface Own extends Options { echo?: boolean }
  class A { protected given?: Options; constructor(options: Options = {}) { this.given = options; } }`;
const heir = (members: string) => `${base} class B extends A { own?: Own; ${members} }`;
const forward = (changes: Record<string, string>) => [
  { messageId: 'unusedKeys', suggestions: { forward: changes } } as const,
];

testRule('options that a subclass keeps', rule, {
  valid: {
    'passed on as well': heir(
      'constructor(options: Own) { super(options); this.own = { ...options }; }',
    ),
    'spread into super': heir('constructor(readonly options: Own) { super({ ...options }); }'),
    "stored in the base's own field": heir(
      'constructor(options: Own) { super(); this.given = options; }',
    ),
    'handed to a function': heir(
      'constructor(options: Own) { super(); this.apply(options); } apply(options: Own) {}',
    ),
    'read by the subclass later': heir(
      'constructor(options: Own) { super(); this.own = options; } m() { return this.own?.stamp; }',
    ),
  },
  invalid: {
    spread: {
      code: heir(
        'constructor(«options: Own») { super(); this.own = { echo: false, ...options }; }',
      ),
      errors: forward({
        'super()': 'super({ ...(options.stamp !== undefined && { stamp: options.stamp }) })',
      }),
    },
    'a parameter property': {
      code: heir('constructor(«readonly options: Own») { super(); }'),
      errors: forward({
        'super()': 'super({ ...(options.stamp !== undefined && { stamp: options.stamp }) })',
      }),
    },
    'the rest of a pattern': {
      code: heir('constructor(«{ echo, ...others }: Own») { super(); this.own = others; }'),
      errors: ['unusedKeys'],
    },
  },
});
