import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { TickworkError } from 'tickwork';
import { appFolder } from './package.ts';

/** The same address each time, because browsers keep what an app stores by its address. */
const USUAL_PORT = 7240;
const LOOPBACK = '127.0.0.1';

/** A web page elsewhere can point a name of its own at loopback. It does not get the user's files. */
function isForLoopback({ headers }: IncomingMessage): boolean {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(headers.host ?? '');
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(reason);
}

/** Called on every request, so that reloading the page shows a file as it is now. */
export type Served = () => Promise<Uint8Array>;

async function sendFile(read: Served, response: ServerResponse): Promise<void> {
  try {
    const bytes = await read();
    const headers = { 'Content-Type': 'application/octet-stream', 'Content-Length': bytes.length };
    response.writeHead(200, { ...headers, 'Cache-Control': 'no-store' }).end(bytes);
  } catch (error) {
    refuse(response, 404, (error as Error).message);
  }
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, LOOPBACK, resolve);
  });
}

/**
 * Serves a built app on loopback, and with it the user's files by the URL paths given. Returns the
 * address. With no port it takes the usual one, or any free one if that is busy.
 */
export async function serveApp(
  app: string,
  files: ReadonlyMap<string, Served>,
  port: number | undefined,
): Promise<URL> {
  const folder = appFolder(app);
  if (!existsSync(folder))
    throw new TickworkError(`The ${app} app is not built. Run npm run build.`);
  const sendAsset = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // An isolated page gets a clock twenty times finer, which the profiler needs.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    const file = files.get(request.url ?? '');
    if (!isForLoopback(request)) refuse(response, 403, 'Open this page as localhost.');
    else if (file) void sendFile(file, response);
    else sendAsset(request, response, () => refuse(response, 404, 'Not found.'));
  });

  try {
    await listen(server, port ?? USUAL_PORT);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    if (port !== undefined) {
      throw new TickworkError(
        `Cannot listen on port ${port}: ${cause}. Choose another with --port.`,
      );
    }
    await listen(server, 0);
  }
  return new URL(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
}
