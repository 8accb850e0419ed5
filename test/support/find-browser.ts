import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
const LONGEST_INSTALL = 10 * 60_000;

function onPath(command, env) {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

function usualPlaces(env) {
  const windows = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  return [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windows.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** The path of a Chrome or Chromium that is already here, if there is one. */
export function findBrowser(env = process.env) {
  const chosen = env.TICKWORK_BROWSER;
  if (chosen) {
    const path = existsSync(chosen) ? chosen : onPath(chosen, env);
    if (!path) throw new Error(`TICKWORK_BROWSER is ${chosen}, and there is no such program.`);
    return path;
  }
  const commands = COMMANDS.map((command) => onPath(command, env)).filter(Boolean);
  return [...commands, ...usualPlaces(env), chromium.executablePath()].find(existsSync);
}

function install() {
  const options = {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    timeout: LONGEST_INSTALL,
  };
  if (process.getuid?.() === 0 && onPath('apt-get', process.env)) {
    process.stderr.write("No Chrome or Chromium was found. Installing Debian's with apt-get.\n");
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
  } else {
    process.stderr.write("No Chrome or Chromium was found. Downloading Playwright's.\n");
    const manifest = createRequire(import.meta.url).resolve('playwright-core/package.json');
    const command = [join(dirname(manifest), 'cli.js'), 'install', 'chromium'];
    execFileSync(process.execPath, command, options);
  }
}

/** Making a folder either succeeds or finds it there, so one process at a time holds the lock. */
async function withLock(lock, work) {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      const takenAt = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - takenAt > LONGEST_INSTALL) rmSync(lock, { recursive: true, force: true });
      await sleep(100);
    }
  }
  try {
    return await work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

/** The path of a browser. With none here, one test file installs one while the others wait. */
export async function ensureBrowser({
  find = findBrowser,
  get = install,
  lock = join(tmpdir(), `tickwork-browser-${userInfo().uid}.lock`),
} = {}) {
  // While the lock is held, a browser that can be found may be only half installed.
  const found = find();
  if (found && !existsSync(lock)) return found;
  return withLock(lock, async () => {
    if (!find()) await get();
    const path = find();
    if (!path) throw new Error('No browser could be installed. Set TICKWORK_BROWSER to one.');
    return path;
  });
}
