import { readFileSync } from 'node:fs';

export interface Block {
  page: string;
  /** The nearest heading above it. */
  heading: string;
  language: string;
  /** What follows the language on the fence. */
  info: string;
  code: string;
}

export function blocksOf(page: string): Block[] {
  let heading = '';
  const parts = readFileSync(page, 'utf8').matchAll(/^#+ (.*)$|^```(\w+) ?(.*)\n([^]*?)^```$/gm);
  return [...parts].flatMap(([, title, language = '', info = '', code = '']) => {
    heading = title ?? heading;
    return title === undefined ? [{ page, heading, language, info, code }] : [];
  });
}
