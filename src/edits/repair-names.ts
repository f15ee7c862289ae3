// The names that `liskov --repair` takes. This file loads no compiler, since the flags need it.

const MOVES = 'Callers in other packages have to change too';

/** For each name, what it risks where it is a choice. */
const RISKS = {
  'copy-default': 'The default may mean something else here',
  'restore-signature': 'The body may not take the types of the base',
  'name-extras': 'Calls that leave them out may fail',
  'options-object': MOVES,
  'extras-last': MOVES,
  widen: 'The fault may stay, with no report',
  'tighten-base': 'Callers outside this checkout may pass more',
  'generic-base': 'A subtype that is used as the bare base still compiles, and can still fail',
  'typed-factory': 'Some subclasses can then no longer call it',
  covariant: 'The risk stays, on the record',
  'fall-back': 'Those calls skip whatever this override checks or does',
  forward: 'That changes behaviour, and it may be withheld on purpose',
  'call-super': "The base's code then runs in calls that skip it today",
  swap: 'That changes what working calls do',
  accessor: 'An access that fails today then reaches the base',
  declare: 'The field then keeps the value that the base gave it',
  'add-overload': 'The body does not take these calls yet',
  'make-writable': 'Code that reads it may rely on the narrower type',
  'reset-species': 'Inherited methods then return the plain built-in',
} as const;

export type RepairName = keyof typeof RISKS;

/** Every other name is a choice wherever it is offered. */
const MAY_RUN_IN_BULK: readonly RepairName[] = [
  'copy-default',
  'restore-signature',
  'name-extras',
  'options-object',
  'extras-last',
  'widen',
];

/** By the message that offers a repair. */
export const NAME_OF_MESSAGE = {
  addAbsence: 'widen',
  addCall: 'call-super',
  addOtherHalf: 'accessor',
  addOverload: 'add-overload',
  copyDefault: 'copy-default',
  covariant: 'covariant',
  declare: 'declare',
  fallBack: 'fall-back',
  fallBackForKeys: 'fall-back',
  forward: 'forward',
  genericBase: 'generic-base',
  lift: 'name-extras',
  makeOptional: 'widen',
  moveIntoOptions: 'options-object',
  relaxKeys: 'widen',
  reorder: 'extras-last',
  requireInBase: 'tighten-base',
  resetSpecies: 'reset-species',
  restoreNames: 'restore-signature',
  restoreType: 'restore-signature',
  returnResult: 'forward',
  spread: 'forward',
  takeAsOptional: 'forward',
  takeAsParameter: 'forward',
  takeBaseType: 'make-writable',
  typedFactory: 'typed-factory',
  uncross: 'swap',
  widen: 'widen',
} as const satisfies Record<string, RepairName>;

export const REPAIR_NAMES = [...new Set(Object.values(NAME_OF_MESSAGE))].sort();

export function isAlwaysChoice(name: RepairName): boolean {
  return !MAY_RUN_IN_BULK.includes(name);
}

export function riskOf(name: RepairName): string {
  return RISKS[name];
}

/** The command that applies the repairs of one name to the reports against one base. */
export function commandFor(name: RepairName, ...bases: string[]): string {
  return [`liskov --repair ${name}`, ...bases.map(shellWord)].join(' --base ');
}

/** `Base.run` as it is, and `'Base[Symbol.dispose]'` or `'Scope.$on'` in quotes. */
function shellWord(text: string): string {
  return /^[\p{L}\p{N}_./-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
