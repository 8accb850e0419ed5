// The game numbers its sounds. Here they have names, so that a level can say which one it lacks.
import { toNumber } from './codec.ts';
import type { Spelling } from './codec.ts';

export const CUSTOM = 'Song';
export const EFFECT = 'SFX';

export function idIn(name: unknown, prefix: string): string | undefined {
  return new RegExp(`^${prefix} (-?\\d+)$`).exec(String(name))?.[1];
}

function numbered(prefix: string): Spelling {
  return {
    parse(text) {
      const id = Math.trunc(toNumber(text));
      return id === 0 ? '' : `${prefix} ${id}`;
    },
    format: (name) => idIn(name, prefix) ?? '0',
  };
}

export const songSpelling = numbered(CUSTOM);
export const effectSpelling = numbered(EFFECT);
