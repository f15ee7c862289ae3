// The body works with `undefined`, so the default of the base is no fix.
// try: --fix
class Parser { parse(text = '') { return text.trim(); } }
class Safe extends Parser { override parse(text: string) { try { return text.trim(); } catch { return 'no input'; } } }
export const same = () => (new Safe() as Parser).parse();
