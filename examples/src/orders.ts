export class Order {
  coupon: string | null = null;
  protected cents = 0;

  constructor(readonly id: string) {}

  static draft(): Order {
    return new this('draft');
  }

  get total(): number {
    return this.cents / 100;
  }

  set total(amount: number) {
    this.cents = Math.round(amount * 100);
  }
}

export class GiftOrder extends Order {
  override coupon = 'GIFT';
  readonly recipient: string;

  constructor(id: string, recipient: string) {
    super(id);
    this.recipient = recipient.trim();
  }

  override get total(): number {
    return 0;
  }
}

export class PaymentError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(`Payment failed: ${message}`);
  }
}

export class Basket {
  protected items: string[] = [];

  add(item: string): void {
    this.items.push(item);
  }
}

export class ClosedBasket extends Basket {
  override add(): never {
    throw new Error('This basket is closed.');
  }
}
