import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { packTar } from 'modern-tar/fs';
import sirv from 'sirv';

export interface ServerOptions {
  /** The folder of the built app. */
  readonly site: string;
  readonly data?: string;
  /** Tried in turn. */
  readonly ports: readonly number[];
}

const LOOPBACK = '127.0.0.1';
/** Any other name means that some site has pointed its own at this machine, to read the data. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Serves the app and the one path given. Returns the address that opens them. */
export async function startServer({ site, data, ports }: ServerOptions): Promise<string> {
  const shared = data === undefined ? null : await locate(data);
  const serveSite = sirv(site, { etag: true, dev: true, setHeaders: keepAssets });
  const server = createServer((request, response) => {
    if (!LOCAL_HOST.test(request.headers.host ?? ''))
      response.writeHead(403).end('Use the address that was printed.');
    else if (shared && request.url === `/${shared.link}`)
      send(shared, response).catch(() => response.destroy());
    else serveSite(request, response);
  });
  await listen(server, ports);
  const { port } = server.address() as AddressInfo;
  return `http://${LOOPBACK}:${port}/${shared ? `?data=${encodeURIComponent(shared.link)}` : ''}`;
}

/** An asset's name holds a hash of its content, so the browser may keep it, and its compiled code. */
function keepAssets(response: ServerResponse, path: string): void {
  if (path.startsWith('/assets/'))
    response.setHeader('Cache-Control', 'max-age=31536000, immutable');
}

interface Shared {
  readonly path: string;
  readonly name: string;
  readonly link: string;
}

async function locate(given: string): Promise<Shared> {
  const path = await realpath(given).catch(() => {
    throw new Error(`There is no file or folder at ${resolve(given)}.`);
  });
  const name = basename(resolve(given));
  // A fixed form, so that a request is matched whole and never becomes a path.
  const link = new URL(`http://${LOOPBACK}/data/${encodeURIComponent(name)}`).pathname.slice(1);
  return { path, name, link };
}

/** A folder goes as one tar stream. Links in it are not followed, so nothing outside it is read. */
async function send({ path, name }: Shared, response: ServerResponse): Promise<void> {
  const status = await stat(path);
  response
    .setHeader('Content-Type', 'application/octet-stream')
    .setHeader('Cache-Control', 'no-store');
  if (status.isFile()) response.setHeader('Content-Length', status.size);
  await pipeline(
    status.isFile()
      ? createReadStream(path)
      : packTar([{ type: 'directory', source: path, target: name }]),
    response,
  );
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const { code } = error as NodeJS.ErrnoException;
    const state = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
    throw new Error(`Port ${port} ${state}. Choose another with --port, or leave it out.`, {
      cause: error,
    });
  }
}
