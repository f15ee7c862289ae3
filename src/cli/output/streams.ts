import { UsageError } from '../usage-error.js';
import { visible } from './text.js';

/** Fails if the text does not arrive, as on a full disk: a report that is lost is no success. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (error: NodeJS.ErrnoException): void => {
      // `| head` has read all that it wants.
      if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') resolve();
      else reject(new UsageError(`cannot write the output: ${error.message}`));
    };
    process.stdout.once('error', fail);
    process.stdout.write(`${text}\n`, (error) => {
      if (error) fail(error);
      else resolve();
    });
  });
}

export function printNote(note: string): void {
  console.error(`liskov: ${visible(note)}`);
}
