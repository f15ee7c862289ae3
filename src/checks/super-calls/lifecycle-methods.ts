import * as ts from 'typescript';
import type { Shape } from '../../model/bases/shapes.js';
import { callOf, isGlobalMember, thisAccessesIn } from '../../syntax/nodes.js';

/** They take a signal or a list of changes, and still act on the instance. */
export const TAKE_ARGUMENTS = [
  'attributeChangedCallback',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
  'ngOnChanges',
];
/** Each releases what its class holds. A name that often means something else is not here. */
const TEARDOWN = [
  'beforeApplicationShutdown',
  'cleanup',
  'cleanUp',
  'componentWillUnmount',
  'destroy',
  'disconnectedCallback',
  'dispose',
  'disposeAsync',
  'hostDisconnected',
  'ngOnDestroy',
  'onApplicationShutdown',
  'onDestroy',
  'onDispose',
  'onModuleDestroy',
  'teardown',
  'tearDown',
  'unsubscribe',
  'willDestroy',
];
/** These often mean something else, so they count only where the base is seen to release something. */
export const MAY_RELEASE = ['close', 'shutdown', 'stop'];

/** Each acquires what one of the above releases. */
const SETUP = [
  'componentDidMount',
  'connectedCallback',
  'hostConnected',
  'ngOnInit',
  'onModuleInit',
];
const UPDATE = [
  'ngOnChanges',
  'ngDoCheck',
  'ngAfterContentInit',
  'ngAfterContentChecked',
  'ngAfterViewInit',
  'ngAfterViewChecked',
];
/** Libraries often declare these empty, so they count only where the body is seen. */
export const OFTEN_EMPTY = ['onDestroy', 'onDispose', ...UPDATE];
const AFTER_TEARDOWN = new RegExp(TEARDOWN.join('|'), 'i');

export type Work = 'cleanup' | 'setup' | 'work';

/** What a method does, if its name is a well-known one. */
export function workOf({ name }: ts.ClassElement): Work | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) {
    const isDisposal = ['dispose', 'asyncDispose'].some((key) =>
      isGlobalMember(name.expression, 'Symbol', key),
    );
    return isDisposal ? 'cleanup' : undefined;
  }
  if ([...UPDATE, 'adoptedCallback', 'attributeChangedCallback'].includes(name.text)) return 'work';
  if (SETUP.includes(name.text)) return 'setup';
  return [...TEARDOWN, ...MAY_RELEASE].includes(name.text) ? 'cleanup' : undefined;
}

/** `disposeInternal`, where the `dispose` of an ancestor calls it on `this`. */
export function isTeardownHook({ name }: ts.ClassElement, ancestors: readonly Shape[]): boolean {
  if (!name || !ts.isIdentifier(name) || !AFTER_TEARDOWN.test(name.text)) return false;
  return TEARDOWN.filter((word) => name.text.toLowerCase().includes(word.toLowerCase()))
    .flatMap((word) =>
      ancestors.map(({ members }) => members.get(ts.escapeLeadingUnderscores(word))),
    )
    .flatMap((teardown) => teardown?.declarations ?? [])
    .some((teardown) => thisAccessesIn(teardown, name.text).some(callOf));
}
