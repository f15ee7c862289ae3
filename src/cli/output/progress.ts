const TERMINAL_INTERVAL = 100;
/** In a log each update is a line, so a short run has none. */
const LOG_INTERVAL = 15_000;

export interface Progress {
  readonly show: (text: string) => void;
  readonly clear: () => void;
}

export type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & {
  write(text: string): unknown;
};

export function progressOn(stream: Stream, now = (): number => performance.now()): Progress {
  const erase = '\r\u001B[K';
  let due = stream.isTTY ? 0 : now() + LOG_INTERVAL;
  return {
    show(text) {
      if (now() < due) return;
      due = now() + (stream.isTTY ? TERMINAL_INTERVAL : LOG_INTERVAL);
      // A line that wraps could not be erased.
      stream.write(stream.isTTY ? erase + text.slice(0, (stream.columns || 80) - 1) : `${text}\n`);
    },
    clear() {
      if (stream.isTTY) stream.write(erase);
    },
  };
}
