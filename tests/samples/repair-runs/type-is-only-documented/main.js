// Listeners get plain copies, which `instanceof` would send to the base.
// try: --repair fall-back
class Signal { #id = 0; loud = false; }
class Knock extends Signal { times = 1; }
class Widget {
  /** @param {Signal} signal */
  react(signal) { return `ignored ${signal.loud}`; }
}
class Bell extends Widget {
  /** @param {Knock} signal */
  react(signal) { return 'ring'.repeat(signal.times + 1); }
}
export const same = () => new Bell().react(JSON.parse('{ "times": 1 }'));
