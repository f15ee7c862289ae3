// The method is declared only once, in the generic base. For `strict`.
class Shelf<Item> {
  constructor(private readonly labels: { of(item: Item): string }) {}
  stock(item: Item) { return this.labels.of(item); }
}
class Books extends Shelf<string> {}

const books = new Books({ of: (title) => title.trim() });
const stockAny = (shelf: Shelf<string | number>) => shelf.stock(1);
const stockText = (shelf: Shelf<string>) => shelf.stock('a');
export const fails = () => stockAny(books); // expect: no-narrowed-parameters
export const sound = () => stockText(books);
