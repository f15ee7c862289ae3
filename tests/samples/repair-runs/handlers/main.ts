// The base gets a type parameter for the one member that its subclasses narrow.
// run: --repair generic-base
// has: class ClickHandler extends Handler<Click>
// has: class KeyHandler extends Handler<Key>
// has: class AnyHandler extends Handler {
// has: describe(signal: Signal)
import { DoubleClickHandler } from './click';
import type { Handler, Signal } from './handler';
import { AnyHandler, KeyHandler } from './key';
const handlers: Handler[] = [new DoubleClickHandler(), new KeyHandler(), new AnyHandler()];
const dispatch = <Given extends Signal>(signal: Given) => handlers.find(({ kind }) => kind === signal.kind)?.handle(signal);
export const same = () => [dispatch({ kind: 'click', x: 4 }), dispatch({ kind: 'key', key: ' k' })];
