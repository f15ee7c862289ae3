// One function that is used twice gets one report.
interface Full { say(text: string): string; user: string; page: string }
const heading = ({ say }: Full) => say('People');
interface Item { heading?: (context: { say(text: string): string }) => string }
// @ts-ignore (tsc accepts these where strictFunctionTypes is off)
export const first: Item = { heading: heading }; // expect: no-narrowed-parameters
// @ts-ignore
export const second: Item = { heading: heading };
