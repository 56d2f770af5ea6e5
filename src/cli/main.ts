#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import open from 'open';
import { messageOf } from '../base/errors.ts';
import { startServer } from './server.ts';

const DEFAULT_PORT = 4173;

const USAGE = `Usage: eigenfaces [options] [file-or-folder]

Serves Eigenfaces Explorer on this machine only, and opens it with the data given.

Options:
  --port <number>  The port, or 0 for any free one (default: ${DEFAULT_PORT}, if free)
  --no-open        Print the address without opening a browser
  --version        Print the version
  --help           Print this text`;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`--port must be a whole number from 0 to 65535, but is "${text}".`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      'no-open': { type: 'boolean' },
      version: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (values.version) {
    const manifest = JSON.parse(
      readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
    ) as { version: string };
    return console.log(manifest.version);
  }
  if (positionals.length > 1) {
    throw new Error(
      `Give one file or folder, not ${positionals.length}. Put them in one folder and give that.`,
    );
  }
  const address = await startServer({
    site: fileURLToPath(new URL('../dist', import.meta.url)),
    data: positionals.at(0),
    ports: values.port === undefined ? [DEFAULT_PORT, 0] : [parsePort(values.port)],
  });
  console.log(`Eigenfaces Explorer is at ${address}\nPress Ctrl+C to stop.`);
  if (values['no-open']) return;
  const byHand = (): void => console.log('No browser could be started. Open the address yourself.');
  await open(address).then((browser) => browser.on('error', byHand), byHand);
}

main().catch((error: unknown) => {
  console.error(`eigenfaces: ${messageOf(error)}\nSee eigenfaces --help.`);
  process.exitCode = 1;
});
