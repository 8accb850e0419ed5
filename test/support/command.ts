import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { root } from './paths.ts';

/** The built command. `npm test` builds it first. */
export const builtCommand = join(root, 'dist/apps/cli/src/main.js');

/** Runs the command to its end. */
export function tickwork(args, { cwd = root, command = builtCommand } = {}) {
  const { status, stdout, stderr } = spawnSync('node', [command, ...args], {
    cwd,
    encoding: 'utf8',
  });
  const lines = stdout.split('\n').filter((line) => line.startsWith('{'));
  return { status, stdout, stderr, results: lines.map((line) => JSON.parse(line)) };
}

/** Starts a command that serves an app, for the length of the test. Resolves to its address. */
export function serve(args, { cwd = root, command = builtCommand } = {}) {
  const child = spawn('node', [command, ...args, '--no-open', '--port', '0'], { cwd });
  onTestFinished(() => void child.kill());
  return new Promise((resolve, reject) => {
    let output = '';
    const collect = (chunk) => {
      output += chunk;
      const address = /http:\/\/\S+(?=\n)/.exec(output);
      if (address) resolve(new URL(address[0]));
    };
    child.stdout.on('data', collect);
    child.stderr.on('data', collect);
    child.on('exit', () => reject(new Error(`The command ended: ${output}`)));
  });
}

/** npm passes its own settings down to scripts, and they would tie the install to this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)|^NODE_ENV$/.test(name),
  ),
);

/** Runs a program as a user would, outside this checkout. Returns what it printed. */
export function run(cwd, program, ...args) {
  const shell = process.platform === 'win32';
  try {
    return execFileSync(program, args, { cwd, env, shell, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${program} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}
