import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const manifest = new URL(import.meta.resolve('tickwork/package.json'));

export const { version }: { version: string } = JSON.parse(readFileSync(manifest, 'utf8'));

/** The folder of a built web app. */
export function appFolder(name: string): string {
  return fileURLToPath(new URL(`dist/web/${name}`, manifest));
}
