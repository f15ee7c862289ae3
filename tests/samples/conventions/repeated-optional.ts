// Three implementers require the same optional parameter: one report.
interface Decoder { decode(url: string, context?: { root: string }): string }
export const png: Decoder = { decode(url: string, context: { root: string }) { return context.root + url; } }; // expect: no-added-required-parameters
export const gif: Decoder = { decode(url: string, context: { root: string }) { return context.root + url; } };
export const svg: Decoder = { decode(url: string, context: { root: string }) { return context.root + url; } };
export const run = (decoder: Decoder) => decoder.decode('a', { root: '/' });
