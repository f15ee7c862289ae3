// An optional key beside the base's type refuses nothing, with `strictFunctionTypes` off too.
interface Parcel { from: string }
export abstract class Courier { abstract ship(parcel: Parcel): void; }
export class StampingCourier extends Courier {
  ship(parcel: Parcel & { stamp?: string }): void { parcel.stamp = 'paid'; }
}
type Mail = { kind: 'box' } | { kind: 'letter' };
export abstract class Post { abstract send(mail: Mail): void; }
export class StampingPost extends Post {
  send(mail: Mail & { stamp?: string }): void { mail.stamp = 'paid'; }
}
declare const narrow: (mail: Mail & { stamp?: string }) => void;
export const wide: (mail: Mail) => void = narrow;
