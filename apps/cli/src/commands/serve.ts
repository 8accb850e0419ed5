import { createServer } from 'node:http';
import { availableParallelism } from 'node:os';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { roles } from 'tickwork/sharing';
import type { Role } from 'tickwork/sharing';
import type { Storage } from '../../../server/src/database/open.ts';
import { defaultLimits } from '../../../server/src/limits.ts';
import type { Limits } from '../../../server/src/limits.ts';
import { listen, LOOPBACK } from '../listen.ts';
import { wholeNumber } from '../options.ts';
import { version } from '../package.ts';
import { print } from '../report.ts';
import { createSite } from '../site.ts';

const USUAL_PORT = 7250;

interface ServeOptions {
  readonly data: string;
  readonly host: string;
  readonly port: number;
  readonly checkers: number;
  readonly behindProxy?: boolean;
  readonly limit?: Limits;
}

function dataOption(): Option {
  const help = 'where the embedded database is kept, unless DATABASE_URL is set';
  return new Option('--data <folder>', help).default('tickwork-data');
}

function storageIn(folder: string): Storage {
  return { folder, url: process.env.DATABASE_URL };
}

function withLimit(text: string, limits: Limits = defaultLimits): Limits {
  const [, name = '', value] = /^(\w+)=(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (Object.hasOwn(limits, name) && Number(value) > 0) return { ...limits, [name]: Number(value) };
  const names = Object.keys(limits).join(', ');
  throw new InvalidArgumentError(`It must be NAME=NUMBER, above 0. The names are ${names}.`);
}

/** The server's libraries take a while to load, which other commands should not pay for. */
function loadServer(): Promise<typeof import('../../../server/src/server.ts')> {
  return import('../../../server/src/server.ts');
}

async function serve(options: ServeOptions): Promise<void> {
  const { host, port, checkers, limit: limits = defaultLimits, behindProxy = false } = options;
  const storage = storageIn(options.data);
  const { openServer } = await loadServer();
  const sharing = await openServer({ storage, limits, engine: version, checkers, behindProxy });
  const server = createServer(createSite(sharing.listener));
  const address = await listen(server, host, port).catch(async (error: unknown) => {
    await sharing.close();
    throw error;
  });
  const stop = (): void => {
    server.close(() => void sharing.close());
    server.closeAllConnections();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  print(`The server is at ${address.href}\nIts editor is at ${address.href}editor/`);
  print(`Its data is in ${storage.url ? 'PostgreSQL' : storage.folder}. Press Ctrl+C to stop.`);
}

export const serveCommand = new Command('serve')
  .description('Run a server on which people share levels, with the player and the editor.')
  .addOption(dataOption())
  .option('--host <address>', 'listen on this address; 0.0.0.0 is every one', LOOPBACK)
  .option(
    '--port <n>',
    'listen on this port; 0 takes any free one',
    wholeNumber(65_535),
    USUAL_PORT,
  )
  .option(
    '--checkers <n>',
    'threads that check proofs',
    wholeNumber(256),
    Math.max(availableParallelism() - 1, 2),
  )
  .option('--behind-proxy', "take a visitor's address from X-Forwarded-For")
  .option('--limit <name=n>', 'change one of the limits; can be repeated', withLimit)
  .action(serve);

export const roleCommand = new Command('role')
  .description('Give an account on your server a role.')
  .argument('<account>')
  .addArgument(new Argument('<role>').choices(roles))
  .addOption(dataOption())
  .action(async (account: string, role: Role, { data }: Pick<ServeOptions, 'data'>) => {
    const { setRole } = await loadServer();
    print(`${await setRole(storageIn(data), account, role)} now has the role ${role}.`);
  });
