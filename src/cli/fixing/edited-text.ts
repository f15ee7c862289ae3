import type { Fix } from '../journal.js';

/** The fixes must be of this text, and must not overlap. */
export function withFixes(text: string, fixes: readonly Fix[]): string {
  return fixes
    .toSorted((a, b) => b.start - a.start)
    .reduce((edited, fix) => edited.slice(0, fix.start) + fix.text + edited.slice(fix.end), text);
}
