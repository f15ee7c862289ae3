import rule from '../../rules/no-missing-super-call.js';
import { testRule } from '../support/rule-tester.js';

const base = 'class A { open = true; dispose() { this.open = false; } }';
const slow = 'class A { async destroy(force?: boolean) { await force; } }';
const heir = (members: string, parent = base) =>
  `${parent} class B extends A { own = 1; ${members} }`;
const added = (
  changes: Record<string, string>,
  messageId: 'lifecycle' | 'marked' = 'lifecycle',
) => [{ messageId, suggestions: { addCall: changes } }];
const lit = { compilerOptions: { lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'] } };

testRule('no-missing-super-call', rule, {
  valid: {
    'a call in a callback': heir('dispose() { [1].forEach(() => super.dispose()); }'),
    'a call by a helper': heir(
      'dispose() { this.stop(); } stop() { this.#end(); } #end() { super.dispose(); }',
    ),
    'a call through the prototype': heir('dispose() { A.prototype.dispose.call(this); }'),
    'the same work, done again': heir('dispose() { this.own = 0; this.open = false; }'),
    'the calls of the base, made in other places': heir(
      'dispose() { try { this.own = 0; } finally { this.end(); } } end() { for (const id of this.ids) this.stop(id); }',
      'class A { ids = [1]; stop(id: number) { this.ids = [id]; } dispose() { for (const each of this.ids) this.stop(each); } }',
    ),
    'a base that only logs': heir(
      'dispose() {}',
      'declare const console: { log(text: string): void }; const noop = () => {}; class A { dispose() { console.log("bye"); noop(); } }',
    ),
    'a hook of a library, which may be empty': heir(
      'onDestroy() {} ngDoCheck() {}',
      'declare class A { onDestroy(): void; ngDoCheck(): void }',
    ),
    'a name like a hook that no teardown calls': heir(
      'disposeRow() {}',
      'class A { rows = 1; dispose() { this.rows = 0; } disposeRow() { this.rows--; } }',
    ),
    'an empty base': heir('dispose() {}', 'class A { dispose() { return; } }'),
    'an abstract base': heir('dispose() {}', 'abstract class A { abstract dispose(): void }'),
    'a base that only throws': heir('dispose() {}', 'class A { dispose() { throw new Error(); } }'),
    'a field, which super cannot reach': heir(
      'dispose = () => {};',
      'class A { dispose = () => { Date.now(); }; }',
    ),
    'an optional hook': heir('dispose() {}', 'declare class A { dispose?(): void }'),
    'an ordinary method': heir('render() {}', 'class A { render() { Date.now(); } }'),
    'destroying something else': heir(
      'destroy(id: number) {}',
      'class A { destroy(id: number) { id.toFixed(); } }',
    ),
    'an interface': `${base} class B implements A { open = true; dispose() {} }`,
    'a plain custom element': {
      ...lit,
      code: 'class B extends HTMLElement { connectedCallback() {} }',
    },
    'a listed member of another base': {
      code: heir('render() {}', 'class A { render() { Date.now(); } }'),
      options: [{ mustCallSuper: ['Other.render'] }],
    },
  },
  invalid: {
    'a hook that the teardown calls': {
      code: heir(
        '«doDispose»() { this.own = 0; }',
        'class A { n = 1; dispose() { this.doDispose(); } doDispose() { this.n--; } }',
      ),
      errors: added({ '= 0;': '= 0; super.doDispose();' }),
    },
    "a hook of Angular's that takes the changes": {
      code: heir(
        '«ngOnChanges»(all: object) { this.own = 0; }',
        'class A { last = {}; ngOnChanges(changes: object) { this.last = changes; } }',
      ),
      errors: added({ 'this.own = 0;': 'super.ngOnChanges(all); this.own = 0;' }),
    },
    'a teardown, which goes last': {
      code: heir('«dispose»() { this.own = 0; } other() { super.dispose(); }'),
      errors: added({ '= 0;': '= 0; super.dispose();' }),
    },
    'an early return, which stays in front': {
      code: heir('«dispose»() { if (this.own) return; }'),
      errors: added({ 'return;': 'return; super.dispose();' }),
    },
    'helpers that only call each other': {
      code: heir('«dispose»() { this.a(); } a() { this.b(); } b() { this.a(); this.dispose(); }'),
      errors: added({ '() { this.a(); } a': '() { this.a(); super.dispose(); } a' }),
    },
    'an async base, with its argument': {
      code: heir('async «destroy»() {}', slow),
      errors: added({ 'destroy() {}': 'destroy(force?: boolean) { await super.destroy(force); }' }),
    },
    'an async base under a plain function': {
      code: heir('«destroy»(now?: boolean) { return Promise.resolve(); }', slow),
      errors: added({
        'destroy(now?: boolean) { return Promise.resolve();':
          'async destroy(now?: boolean) { const result = await Promise.resolve(); await super.destroy(now); return result;',
      }),
    },
    'a base that may be async': {
      code: heir('«dispose»() {}', 'declare class A { dispose(): void | Promise<void> }'),
      errors: added({ 'dispose() {}': 'dispose() { return super.dispose(); }' }),
    },
    'a symbol': {
      code: heir('«[Symbol.dispose]»() {}', 'class A { [Symbol.dispose]() { Date.now(); } }'),
      compilerOptions: { lib: ['lib.esnext.d.ts'] },
      errors: added({ '() {}': '() { super[Symbol.dispose](); }' }),
    },
    'a mixin above an empty base': {
      code: `const Mix = <T extends new (...all: any[]) => object>(Base: T) => class extends Base { dispose() { Date.now(); } };
        class A { dispose() { /* nothing */ } } class B extends Mix(A) { «dispose»() {} }`,
      errors: added({ 'dispose() {}': 'dispose() { super.dispose(); }' }),
    },
    'a tag on a grandparent, in a declaration file': {
      code: "import { A } from './a'; class Mid extends A { init(n: 1) { super.init(n); } } class B extends Mid { «init»(m: 1) { m; } }",
      files: { 'a.d.ts': 'export class A { /** @mustCallSuper */ init(n: 1): void }' },
      errors: added({ '{ m; }': '{ super.init(m); m; }' }, 'marked'),
    },
    ...Object.fromEntries(
      [
        'ngOnInit',
        'ngDoCheck',
        'ngAfterContentInit',
        'ngAfterContentChecked',
        'ngAfterViewInit',
        'ngAfterViewChecked',
      ].map((hook) => [
        hook,
        {
          code: heir(
            `«${hook}»() { this.own = 0; }`,
            `class A { runs = 0; ${hook}() { this.runs++; } }`,
          ),
          errors: added({ 'this.own = 0;': `super.${hook}(); this.own = 0;` }),
        },
      ]),
    ),
    'no suggestion where the base leads back to the override': {
      code: heir(
        '«dispose»() { this.own = 0; } close() { this.dispose(); }',
        'class A { open = true; dispose() { this.open = false; this.close(); } close() {} }',
      ),
      errors: [{ messageId: 'lifecycle' }],
    },
    'a listed member': {
      code: heir('«render»() {}', 'class A { render() { Date.now(); } }'),
      options: [{ mustCallSuper: ['A.render'] }],
      errors: added({ 'render() {}': 'render() { super.render(); }' }, 'marked'),
    },
    'a Lit element, whose setup goes first': {
      ...lit,
      code: `import { LitElement } from 'lit';
class Clock extends LitElement {
  «connectedCallback»() {
    this.title = 'on';
  }
  render() {}
}`,
      errors: added({ 'this.title': 'super.connectedCallback();\n    this.title' }),
    },
  },
});
