// This file depends on the type of `price` without naming it or its class.
import { open } from './open';
declare function spy<Target>(target: Target, listener: (input: Target[keyof Target] extends (input: infer Input) => unknown ? Input : never) => void): void;
export const watch = () => spy(open(), (input) => input.trim());
export const same = () => 1;
