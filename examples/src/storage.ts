export interface SaveOptions {
  durable?: boolean;
}

export class Store {
  protected readonly entries = new Map<string, string>();

  load(key: string | number): string | undefined {
    return this.entries.get(String(key));
  }

  save(key: string, value: string, options: SaveOptions = {}): void {
    this.entries.set(options.durable ? `disk:${key}` : key, value);
  }

  rename(from: string, to: string): void {
    this.entries.set(to, this.entries.get(from) ?? '');
  }

  keys(limit = 100): string[] {
    return [...this.entries.keys()].slice(0, limit);
  }
}

export class TenantStore extends Store {
  override load(key: string): string | undefined {
    return super.load(`tenant/${key}`);
  }

  override save(key: string, value: string): void {
    super.save(`tenant/${key}`, value);
  }

  override rename(to: string, from: string): void {
    super.rename(`tenant/${from}`, `tenant/${to}`);
  }

  override keys(limit: number): string[] {
    return super.keys().filter((_, index) => index < limit);
  }
}

export class MeteredStore extends Store {
  renames = 0;

  override rename(...args: any[]): void {
    this.renames += 1;
    super.rename(args[0], args[1]);
  }

  override load(key: string | number, countMiss = true, retries = 0): string | undefined {
    const value = super.load(key);
    return value === undefined && countMiss && retries > 0 ? super.load(key) : value;
  }
}

export class Catalogue {
  add(title: string): unknown {
    return { title };
  }
}

export class TidyCatalogue extends Catalogue {
  override add(title: string) {
    super.add(title.trim());
  }
}
