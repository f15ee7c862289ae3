// An `accessor` initializer writes its storage and calls no setter.
class B { accessor n = 1; }
class S extends B { override accessor n = 2; }
export const worksAsMeant = () => new S().n === 2;
