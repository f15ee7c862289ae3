// The base's method does nothing but compute its result, and the override returns another.
class Entity { id = ''; validate(): string[] { return this.id ? [] : ['no id']; } }
export class Invoice extends Entity {
  total = 0;
  override validate(): string[] {
    super.validate(); // expect: no-dropped-result
    return this.total > 0 ? [] : ['no total'];
  }
}
class Saved { isSaved = false; save(): boolean[] { this.isSaved = true; return [this.isSaved]; } }
export class SoundDraft extends Saved { override save() { super.save(); return [false]; } }
