import { existsSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import sirv from 'sirv';
import { TickworkError } from 'tickwork';
import { appFolder } from './package.ts';

export function setPageHeaders(response: ServerResponse, policy: string): void {
  response.setHeader('Content-Security-Policy', policy);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // An isolated page gets a clock twenty times finer, which the profiler needs.
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
  response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
}

export function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(reason);
}

/** Serves the files of a built web app. */
export function appPages(app: string): RequestListener {
  const folder = appFolder(app);
  if (!existsSync(folder))
    throw new TickworkError(`The ${app} app is not built. Run npm run build.`);
  const send = sirv(folder, { dev: true, etag: true });
  return (request, response) => send(request, response, () => refuse(response, 404, 'Not found.'));
}
