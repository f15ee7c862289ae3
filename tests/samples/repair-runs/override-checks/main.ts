// A call without the PIN must not take the money.
class Account {
  balance = 100;
  withdraw(amount: number): void { this.balance -= amount; }
}
class LockedAccount extends Account {
  override withdraw(amount: number, pin: string): void {
    if (pin.trim() !== '1234') throw new Error('wrong PIN');
    super.withdraw(amount);
  }
}
export function same() {
  const account = new LockedAccount() as unknown as Account;
  try { account.withdraw(30); } catch { /* no PIN */ }
  return account.balance;
}
