/** A mistake in the call or in the project's setup, which one line explains. */
export class UsageError extends Error {}

export function firstLineOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split('\n')[0] ?? '';
}

/** For code that the plugin shares, whose errors are about the user's settings. */
export function asUsage<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new UsageError(firstLineOf(error));
  }
}
