// A decorator in an example is no tag.
/**
 * Base for plugins.
 * @example
 * ```ts
 * @sealed
 * class Mine extends Plugin {}
 * ```
 */
class Plugin {}
export class S extends Plugin {}
