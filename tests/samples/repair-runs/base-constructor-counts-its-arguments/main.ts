// An absent argument must not reach this base as `undefined`.
// Source: https://github.com/sindresorhus/eslint-plugin-unicorn/issues/760
// try: --repair forward
class Slot {
  filled: boolean;
  constructor(readonly name: string, value?: unknown) { this.filled = arguments.length > 1; }
}
class NamedSlot extends Slot {
  constructor(name: string, value?: unknown) { super(name.trim()); }
}
export const same = () => new NamedSlot('a').filled;
