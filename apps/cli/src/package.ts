import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly engines: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

const manifestPath = fileURLToPath(import.meta.resolve('tickwork/package.json'));

/** The folder of the running copy of Tickwork. */
export const packageFolder = dirname(manifestPath);

export const manifest: Manifest = JSON.parse(readFileSync(manifestPath, 'utf8'));

export const { version } = manifest;

/** The folder of a built web app. */
export function appFolder(name: string): string {
  return join(packageFolder, 'dist/web', name);
}
