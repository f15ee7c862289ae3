// A value that is handed over may require what the target types as `any`.
interface Reusable { open?: (data?: any) => void; clear?: () => void }
class Bin { items: Reusable[] = []; put(item: Reusable) { item.clear?.(); this.items.push(item); } }
class Parcel { label = ''; open(label: string) { this.label = label.trim(); } clear() { this.label = ''; } }
export function discard(bin: Bin, parcel: Parcel) { bin.put(parcel); }
