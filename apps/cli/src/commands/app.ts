import { basename, resolve } from 'node:path';
import { Command } from 'commander';
import { decodeText, isZip, readLevel, writeLevel } from 'tickwork/level';
import { serveApp } from '../app-server.ts';
import type { Served } from '../app-server.ts';
import { archiveOf } from '../disk-folder.ts';
import { naming, readBytes } from '../files.ts';
import { loadLevel, loadReplay, openPath } from '../open.ts';
import { pickOption, wholeNumber } from '../options.ts';
import { print } from '../report.ts';

const STARTER_KIT = 'flail';

interface AppOptions {
  readonly port?: number;
  readonly open: boolean;
  readonly replay?: string;
  readonly pick?: string;
}

/**
 * A page sees no folders, so it is sent one as an archive, and a level that draws on one as a native
 * file. A bad file is reported here, rather than only in a page that may never be opened.
 */
async function serveLevel(path: string, { pick, replay }: AppOptions): Promise<Served> {
  const bytes = await readBytes(path).catch(() => undefined);
  const holdsMany = bytes === undefined || isZip(bytes);
  if (holdsMany && pick === undefined && replay === undefined) {
    await naming(path, () => openPath(path));
    return bytes ? () => readBytes(path) : () => archiveOf(path);
  }
  const { kit, level } = await naming(path, () => loadLevel(path, pick));
  if (replay !== undefined) await loadReplay(replay, kit, level);
  const standsAlone = bytes !== undefined && level.files === undefined;
  if (standsAlone && pick === undefined) return () => readBytes(path);
  return async () => Buffer.from(writeLevel((await loadLevel(path, pick)).level));
}

/** The editor holds a copy of the starter game, which this command does not. */
async function serveStarterLevel(path: string): Promise<Served | undefined> {
  try {
    if (readLevel(decodeText(await readBytes(path))).kit !== STARTER_KIT) return undefined;
  } catch {
    return undefined;
  }
  print('This opens it in the starter game as it comes. In your own project, use npm run edit.');
  return () => readBytes(path);
}

async function openBrowser(address: URL): Promise<void> {
  const { default: open } = await import('open');
  // The address is printed either way, so having no browser is no failure.
  const child = await open(address.href).catch(() => undefined);
  child?.on('error', () => {});
}

/** A command that serves one of the web apps, with a level in it if one is named. */
export function appCommand(
  name: string,
  app: string,
  { title = app, replays = true, starter = false } = {},
): Command {
  const made = new Command(name).description(`Open the ${title} in a browser.`).argument('[level]');
  if (replays) made.option('--replay <file>', 'watch a replay or a recording of the level');
  return made
    .addOption(pickOption())
    .option('--port <n>', 'listen on this port; 0 takes any free one', wholeNumber(65_535))
    .option('--no-open', 'only print the address')
    .action(async (level: string | undefined, options: AppOptions, command: Command) => {
      const { replay } = options;
      const files = new Map<string, Served>();
      const query = new URLSearchParams();
      const offer = (role: string, path: string, served: Served): void => {
        const url = `/opened/${role}/${encodeURIComponent(basename(resolve(path)))}`;
        files.set(url, served);
        query.set(role, url);
      };
      if (level !== undefined) {
        const own = starter ? await serveStarterLevel(level) : undefined;
        offer('level', level, own ?? (await serveLevel(level, options)));
      } else if (replay !== undefined) command.error('error: --replay needs a level');
      if (replay !== undefined) offer('replay', replay, () => readBytes(replay));

      const address = await serveApp(app, files, options.port);
      address.search = query.toString().replaceAll('%2F', '/');
      print(`The ${title} is at ${address.href}\nPress Ctrl+C to stop.`);
      if (options.open) await openBrowser(address);
    });
}
