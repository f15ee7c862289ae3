// `object` is only what inference fell back to.
const blank = function () {};
const traps = {
  get<T, P extends keyof T>(_target: T, _key: P): T[P] { return new Proxy(blank, traps) as unknown as T[P]; },
  apply<T extends (...args: never[]) => unknown, A extends Parameters<T>>(_target: T, _self: unknown, _args: A): ReturnType<T> {
    return new Proxy(blank, traps) as unknown as ReturnType<T>;
  },
};
export const stub = new Proxy(blank, traps);
