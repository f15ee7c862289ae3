// The setter leaves `readonly` out of both branches of a conditional type.
interface Separator {
  readonly label: string;
}
interface Picker<Item, Options extends { separators: boolean }> {
  items: Options extends { separators: true } ? readonly (Separator | Item)[] : readonly Item[];
}
export class SortedPicker<Item, Options extends { separators: boolean }>
  implements Picker<Item, Options>
{
  #items!: Options extends { separators: true } ? (Separator | Item)[] : Item[];
  get items() {
    return this.#items;
  }
  set items(items: Options extends { separators: true } ? (Separator | Item)[] : Item[]) { // expect: no-narrowed-parameters
    items.sort();
    this.#items = items;
  }
}
export function witness() {
  const picker: Picker<string, { separators: false }> = new SortedPicker<string, { separators: false }>();
  picker.items = Object.freeze(['b', 'a']);
}
