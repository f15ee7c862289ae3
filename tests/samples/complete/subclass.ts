// The override takes only a subclass.
export class Animal {
  constructor(public name: string) {}
}
export class Dog extends Animal {
  private barks = 0;
  bark(): string {
    this.barks++;
    return 'Woof';
  }
}
export class Shelter {
  protected animals: Animal[] = [];
  admit(animal: Animal): void {
    this.animals.push(animal);
  }
}
export class DogShelter extends Shelter {
  override admit(animal: Dog): void {
    console.log(animal.bark());
    super.admit(animal);
  }
}
new DogShelter().admit(new Dog('Rex'));
