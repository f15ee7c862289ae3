// Bytes must not be stored in the clear.
class Vault {
  kept: unknown[] = [];
  put(secret: string | number[]): void { this.kept.push(secret); }
}
class MaskingVault extends Vault {
  override put(secret: string): void { super.put(secret.replaceAll(/./g, '*')); }
}
export function same() {
  const vault: Vault = new MaskingVault();
  try { vault.put([1, 2, 3]); } catch { /* not stored */ }
  return vault.kept;
}
