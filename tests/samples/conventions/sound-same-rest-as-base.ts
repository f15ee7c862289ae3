// The override keeps the rest parameter of its base.
export abstract class Formatter { abstract format(value: unknown, ...extra: any[]): unknown; }
export class Price extends Formatter {
  format(value: unknown, ...extra: unknown[]) {
    const [unit] = extra;
    try { return new Intl.NumberFormat('en', { style: 'unit', unit: unit as any }).format(Number(value)); } catch { return value; }
  }
}
export class Weight extends Formatter {
  format(value: unknown, ...extra: unknown[]) {
    const [unit] = extra;
    return String(value) + (typeof unit === 'string' ? unit : 'kg');
  }
}
