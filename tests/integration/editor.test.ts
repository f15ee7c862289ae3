import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
} from 'vscode-jsonrpc/node.js';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { binaryOf } from '../../scripts/support/eslint.js';
import { REPOSITORY } from '../../scripts/support/shell.js';
import { userProject } from './user-project.js';

interface Position {
  line: number;
  character: number;
}
interface Range {
  start: Position;
  end: Position;
}
interface Diagnostic {
  range: Range;
  code: string;
  codeDescription: { href: string };
}
interface CodeAction {
  title: string;
  edit?: { documentChanges: { edits: { range: Range; newText: string }[] }[] };
}

const BASE = `export class Client {
  connect(url: string) {}
  wait(seconds = 1) {}
  send(body: string) {}
}
`;
const HEIR = `import { Client } from './base';
export class Pool extends Client {
  connect(url: string, size: number) { size.toFixed(); }
  wait(seconds: number) { seconds.toFixed(); }
  send(body: string) { body.trim(); }
}
`;

const { folder } = userProject({ 'base.ts': BASE, 'heir.ts': HEIR });
const uriOf = (name: string) => pathToFileURL(path.join(folder, name)).href;
const textDocument = { uri: uriOf('heir.ts') };
const binary = binaryOf(
  REPOSITORY,
  'vscode-langservers-extracted',
  'bin/vscode-eslint-language-server',
);
// Under `CI` the parser assumes a single run, which no editor is.
const server = spawn(process.execPath, [binary, '--stdio'], {
  cwd: folder,
  env: { ...process.env, CI: undefined },
});
const connection = createMessageConnection(
  new StreamMessageReader(server.stdout),
  new StreamMessageWriter(server.stdin),
);

async function diagnosticsOf(name: string) {
  const request = { textDocument: { uri: uriOf(name) } };
  return (await connection.sendRequest<{ items: Diagnostic[] }>('textDocument/diagnostic', request))
    .items;
}

function codeActions(range: Range, context: object) {
  return connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
    textDocument,
    range,
    context,
  });
}

function offsetOf({ line, character }: Position) {
  return HEIR.split('\n')
    .slice(0, line)
    .reduce((total, text) => total + text.length + 1, character);
}

beforeAll(async () => {
  const workspaceFolder = { uri: pathToFileURL(folder).href, name: 'project' };
  const settings = {
    validate: 'on',
    run: 'onType',
    nodePath: null,
    workspaceFolder,
    workingDirectory: { directory: folder },
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: true } },
    codeActionOnSave: { enable: true, mode: 'all' },
  };
  connection.onRequest((method) => (method === 'workspace/configuration' ? [settings] : null));
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true }, textDocument: { diagnostic: {} } },
  });
  await connection.sendNotification('initialized', {});
  for (const [name, text] of Object.entries({ 'base.ts': BASE, 'heir.ts': HEIR })) {
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri: uriOf(name), languageId: 'typescript', version: 1, text },
    });
  }
});

afterAll(() => {
  connection.dispose();
  server.kill();
});

it("underlines the parameter, and links to the rule's page", async () => {
  const diagnostics = await diagnosticsOf('heir.ts');
  expect(
    diagnostics.map(({ range }) => HEIR.slice(offsetOf(range.start), offsetOf(range.end))),
  ).toEqual(['size: number', 'seconds: number']);
  for (const { code, codeDescription } of diagnostics) {
    expect(readFileSync(new URL(codeDescription.href), 'utf8').split('\n')[0]).toContain(code);
  }
});

it('lists the optional and the options-object repairs as quick fixes', async () => {
  const [diagnostic] = await diagnosticsOf('heir.ts');
  const actions =
    diagnostic && (await codeActions(diagnostic.range, { diagnostics: [diagnostic] }));
  expect(actions?.map(({ title }) => title)).toEqual(
    expect.arrayContaining([
      expect.stringContaining('Make `size` optional'),
      expect.stringContaining('Move `size` into an options object'),
    ]),
  );
});

it('applies the fix and no suggestion on save', async () => {
  const start = { line: 0, character: 0 };
  const [action] = await codeActions(
    { start, end: start },
    { diagnostics: [], only: ['source.fixAll.eslint'] },
  );
  const edits = action?.edit?.documentChanges.flatMap((change) => change.edits) ?? [];
  const saved = edits.reduceRight(
    (text, { range, newText }) =>
      text.slice(0, offsetOf(range.start)) + newText + text.slice(offsetOf(range.end)),
    HEIR,
  );
  expect(saved).toBe(HEIR.replace('seconds: number', 'seconds = 1'));
});

it('gives a new verdict after the base changes in another file', async () => {
  const text = BASE.replace('url: string', 'url: string, size: number').replace(
    'body: string',
    'body: string | null',
  );
  await connection.sendNotification('textDocument/didChange', {
    textDocument: { uri: uriOf('base.ts'), version: 2 },
    contentChanges: [{ text }],
  });
  await diagnosticsOf('base.ts');
  expect(
    (await diagnosticsOf('heir.ts')).map(({ range, code }) => [range.start.line, code]),
  ).toEqual([
    [3, 'liskov/no-added-required-parameters'],
    [4, 'liskov/no-narrowed-parameters'],
  ]);
});
