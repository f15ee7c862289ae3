// Every subclass must take the base's arguments, and may require more. That holds for any number of them.
/** @minimumConstructor */
export abstract class Shape { constructor(readonly name: string, readonly size: number) {} }
export class Painted extends Shape {
  constructor(name: string, size: number, readonly paint: string) { super(name, size); }
}
export class Dot extends Shape {
  constructor(name: string) { super(name, 0); } // expect: no-dropped-constructor-args
}
export class Unit extends Shape {
  constructor(name: string) { super(name, 1); } // expect: no-dropped-constructor-args
}
