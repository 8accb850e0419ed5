import { cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { basename, join, relative, resolve } from 'node:path';
import { Command } from 'commander';
import { FileError, TickworkError } from 'tickwork';
import { explain } from '../files.ts';
import { packSelf } from '../pack.ts';
import { packageFolder } from '../package.ts';
import { projectFiles } from '../project-files.ts';
import { print } from '../report.ts';

/** What is copied from the starter. The rest of a project is in `projectFiles`. */
const COPIED = ['README.md', 'index.html', 'edit.html', 'levels', 'src'];

async function fill(folder: string): Promise<void> {
  for (const name of COPIED) {
    await cp(join(packageFolder, 'apps/starter', name), join(folder, name), { recursive: true });
  }
  const tarball = await packSelf(join(folder, 'vendor'));
  const files = projectFiles(basename(folder), `file:vendor/${tarball}`);
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
}

async function create(folder: string): Promise<void> {
  const present = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  // A repository with nothing in it yet is as good as empty.
  if (present.some((name) => name !== '.git')) {
    throw new FileError(`${folder} is not empty. Name a new or empty folder.`);
  }
  const made = await mkdir(folder, { recursive: true });
  try {
    await fill(folder);
  } catch (error) {
    // Half a project would make the next try fail too.
    const ours = [...COPIED, 'vendor', ...Object.keys(projectFiles('', ''))];
    const written = made ? [made] : ours.map((name) => join(folder, name));
    for (const path of written) await rm(path, { recursive: true, force: true });
    throw error;
  }
}

function nextSteps(folder: string): string {
  const path = relative(process.cwd(), folder);
  const quoted = /^[\w./\\-]+$/.test(path) ? path : `"${path}"`;
  const steps = [...(path === '' ? [] : [`cd ${quoted}`]), 'npm install', 'npm run dev'];
  return steps.map((step) => `  ${step}`).join('\n');
}

export const createCommand = new Command('create')
  .description('Start a game of your own, from a small one that works.')
  .argument('<dir>', 'a new or empty folder')
  .action(async (dir: string) => {
    const folder = resolve(dir);
    await create(folder).catch((error: unknown) => {
      throw error instanceof TickworkError ? error : explain(error, `${dir} cannot be created`);
    });
    print(`Created a game in ${folder}. To play it:\n\n${nextSteps(folder)}`);
  });
