// A type that is computed from an unresolved import settles nothing.
// @ts-ignore
import type { Judge } from 'not-installed';
export interface Picker { pick(...args: Parameters<Judge['decide']>): boolean }
export class First implements Picker { pick(id: string, depth: number) { return id.length > depth; } }
export class Second implements Picker { pick(id: string, depth: number) { return id.length < depth; } }
export class Third implements Picker { pick(id: string, depth: number) { return id.length === depth; } }
