import { createServer } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { CONTENT_POLICY } from './content-policy.ts';
import { listen, LOOPBACK } from './listen.ts';
import { appPages, refuse, setPageHeaders } from './pages.ts';

/** The same address each time, because browsers keep what an app stores by its address. */
const USUAL_PORT = 7240;

/** A web page elsewhere can point a name of its own at loopback. It does not get the user's files. */
function isForLoopback({ headers }: IncomingMessage): boolean {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(headers.host ?? '');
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

/**
 * Serves a built app on loopback, and with it the user's files by the URL paths given. Returns the
 * address. With no port it takes the usual one, or any free one if that is busy.
 */
export async function serveApp(
  app: string,
  files: ReadonlyMap<string, Served>,
  port: number | undefined,
): Promise<URL> {
  const pages = appPages(app);
  const server = createServer((request, response) => {
    setPageHeaders(response, CONTENT_POLICY);
    const file = files.get(request.url ?? '');
    if (!isForLoopback(request)) refuse(response, 403, 'Open this page as localhost.');
    else if (file) void sendFile(file, response);
    else pages(request, response);
  });
  if (port !== undefined) return listen(server, LOOPBACK, port);
  return listen(server, LOOPBACK, USUAL_PORT).catch(() => listen(server, LOOPBACK, 0));
}
