// The guard refuses the omitted argument, so making it optional is no fix.
type Result = { ok: true } | { ok: false; error: string };
class Validator { validate(value: string, locale?: string): Result { return { ok: true }; } }
class ZipValidator extends Validator { override validate(value: string, locale: string): Result {
  if (!locale) return { ok: false, error: 'locale is required' };
  return locale.startsWith('en') && value.length !== 5 ? { ok: false, error: 'bad zip' } : { ok: true }; } }
export const same = () => new ZipValidator().validate('12345', 'en');
export const viaBase = () => { if (!(new ZipValidator() as Validator).validate('12345').ok) throw new Error('refused'); };
