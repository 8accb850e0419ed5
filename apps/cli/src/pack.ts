import { spawnSync } from 'node:child_process';
import { cp, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TickworkError } from 'tickwork';
import { manifest, packageFolder } from './package.ts';

/**
 * Packs the running copy of Tickwork into a folder, and returns the tarball's name. That works
 * whatever the copy came from, and the tarball outlives it.
 */
export async function packSelf(folder: string): Promise<string> {
  const stage = await mkdtemp(join(tmpdir(), 'tickwork-pack-'));
  try {
    for (const name of ['LICENSE', ...manifest.files.filter((each) => !each.startsWith('!'))]) {
      await cp(join(packageFolder, name), join(stage, name), { recursive: true });
    }
    // Packing would run the build script, and an installed copy has no source to build.
    const bare = { ...manifest, scripts: undefined, workspaces: undefined };
    await writeFile(join(stage, 'package.json'), JSON.stringify(bare, null, 2));
    // Through a shell, because on Windows npm is a batch file.
    const { stderr } = spawnSync('npm pack --loglevel=error', {
      cwd: stage,
      shell: true,
      encoding: 'utf8',
    });
    const tarball = (await readdir(stage)).find((name) => name.endsWith('.tgz'));
    if (!tarball)
      throw new TickworkError(`Creating a game needs npm pack, which failed: ${stderr?.trim()}`);
    await cp(join(stage, tarball), join(folder, tarball));
    return tarball;
  } finally {
    await rm(stage, { recursive: true, force: true });
  }
}
