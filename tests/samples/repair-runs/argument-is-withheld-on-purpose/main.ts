// The override keeps `force` from its base, so forwarding is only a choice.
class Folder {
  files = ['a'];
  clear(force?: boolean): void { if (force) this.files = []; }
}
class Archive extends Folder {
  touched = 0;
  override clear(): void { this.touched++; super.clear(); }
}
export function same() {
  const folder: Folder = new Archive();
  folder.clear(true);
  return folder.files;
}
