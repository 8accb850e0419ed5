import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { TickworkError } from 'tickwork';

export const LOOPBACK = '127.0.0.1';

/** Returns the address at which the server can be reached. */
export function listen(server: Server, host: string, port: number): Promise<URL> {
  return new Promise((resolve, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port' : message;
      reject(new TickworkError(`Cannot listen on port ${port}: ${cause}.`));
    });
    server.listen(port, host, () => {
      const name = host.includes(':') ? `[${host}]` : host;
      resolve(new URL(`http://${name}:${(server.address() as AddressInfo).port}/`));
    });
  });
}
