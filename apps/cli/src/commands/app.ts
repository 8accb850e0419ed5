import { basename } from 'node:path';
import { Command } from 'commander';
import { kits } from 'tickwork/kits';
import { openLevels, openReplay } from 'tickwork/level';
import { serveApp } from '../app-server.ts';
import { naming, readBytes } from '../files.ts';
import { wholeNumber } from '../options.ts';
import { print } from '../report.ts';

interface AppOptions {
  readonly port?: number;
  readonly open: boolean;
  readonly replay?: string;
}

/** A bad file is reported here, rather than only in a page that may never be opened. */
async function checkFiles(levelPath: string, replayPath: string | undefined): Promise<void> {
  const { kit, level } = await naming(levelPath, async () => {
    const opened = await openLevels({ name: levelPath, bytes: await readBytes(levelPath) }, kits);
    return { kit: opened.kit, level: await opened.levels[0].read() };
  });
  if (replayPath === undefined) return;
  await naming(replayPath, async () => openReplay(await readBytes(replayPath), kit, level));
}

async function openBrowser(address: URL): Promise<void> {
  const { default: open } = await import('open');
  // The address is printed either way, so having no browser is no failure.
  const child = await open(address.href).catch(() => undefined);
  child?.on('error', () => {});
}

/** A command that serves one of the web apps, with a level in it if one is named. */
export function appCommand(name: string, app: string, title = app): Command {
  return new Command(name)
    .description(`Open the ${title} in a browser.`)
    .argument('[level]')
    .option('--replay <file>', 'watch a replay or a recording of the level')
    .option('--port <n>', 'listen on this port; 0 takes any free one', wholeNumber(65_535))
    .option('--no-open', 'only print the address')
    .action(async (level: string | undefined, options: AppOptions, command: Command) => {
      const { replay } = options;
      if (level !== undefined) await checkFiles(level, replay);
      else if (replay !== undefined) command.error('error: --replay needs a level');

      const files = new Map<string, string>();
      const query = new URLSearchParams();
      for (const [role, path] of Object.entries({ level, replay })) {
        if (path === undefined) continue;
        const url = `/opened/${role}/${encodeURIComponent(basename(path))}`;
        files.set(url, path);
        query.set(role, url);
      }
      const address = await serveApp(app, files, options.port);
      address.search = query.toString().replaceAll('%2F', '/');
      print(`The ${title} is at ${address.href}\nPress Ctrl+C to stop.`);
      if (options.open) await openBrowser(address);
    });
}
