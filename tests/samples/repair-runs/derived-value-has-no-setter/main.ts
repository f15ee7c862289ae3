// A write throws, as it should, so a setter is only a choice.
class Cell {
  #value = 0;
  get value(): number { return this.#value; }
  set value(next: number) { this.#value = next; }
}
class Formula extends Cell {
  override get value(): number { return 42; }
}
export function same() {
  'use strict';
  const cell: Cell = new Formula();
  try { cell.value = 1; return 'accepted'; } catch { return 'refused'; }
}
