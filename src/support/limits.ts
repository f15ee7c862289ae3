/** Where the analysis stops and stays silent. `docs/limits.md` states each bound. */
export const LIMITS = {
  /** Different signatures of one member that are kept from its ancestors. */
  overridden: 32,
  /** Inherited calls that a constructor is checked against. */
  factories: 64,
  /** Levels of nesting followed in a generic type. */
  typeDepth: 12,
  /** Steps spent on one pair of generic types. */
  typeSteps: 5_000,
  /** Argument lists that one signature expands to. */
  forms: 256,
  /** Comparisons spent on one pair of overload sets. */
  overloadSteps: 200_000,
  /** Levels of inheritance that the checker is asked to resolve in one go: it recurses. */
  checkerDepth: 100,
  /** Routes through diamonds of bases that the checker is asked to walk: it takes each one. */
  checkerRoutes: 1_000,
  /** Aliases and substitutions that are followed from one name, which also ends circular ones. */
  aliases: 8,
  /** Mixins that are followed in one `extends` clause. */
  mixins: 32,
  /** Nested calls that are followed from a constructor, which also ends recursion. */
  callDepth: 32,
  /** Reads, writes and calls that are followed through the construction of one class. */
  constructionSteps: 20_000,
  /** The places that an editor's `generic-base` may edit. Each report of the family carries them all. */
  familyEdits: 100,
} as const;

/** The compiler recurses, and code can nest deeper than the stack. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
