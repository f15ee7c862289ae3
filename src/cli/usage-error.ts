/** A mistake in the call or in the project's setup, which one line explains. */
export class UsageError extends Error {}

export function firstLineOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0] ?? '';
}
