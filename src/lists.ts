export type NonEmpty<Item> = readonly [Item, ...Item[]];

export function nonEmpty<Item>([first, ...others]: readonly Item[]): NonEmpty<Item> | undefined {
  return first === undefined ? undefined : [first, ...others];
}

export function allDefined<Item>(items: readonly (Item | undefined)[]): Item[] | undefined {
  const defined = items.filter((item) => item !== undefined);
  return defined.length === items.length ? defined : undefined;
}
