// Real Trackballs levels. It imports nothing of Tickwork's, so it serves the source and the build alike.
import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The levels in a folder, for a marble kit. */
export function trackballs(path, marble) {
  const names = path ? readdirSync(path).toSorted() : [];
  const folder = {
    list: async () => names,
    read: (name) => readFile(join(path, name)).catch(() => undefined),
  };
  const find = (stem) => {
    const name = `${stem}.scm`;
    const bytes = readFileSync(join(path, name));
    return marble.findLevels({ name, bytes, place: { folder, path: name } })[0];
  };
  const stems = names.filter((name) => name.endsWith('.map')).map((name) => name.slice(0, -4));
  return { folder, names, stems, find };
}

/** Steers at random for a fifth of a second, and jumps now and then. */
export function flail(world, random, afterTick?) {
  world.setInput('x', random.range(-1, 1));
  world.setInput('y', random.range(-1, 1));
  world.setInput('jump', random.chance(0.1));
  for (let tick = 0; tick < 100; tick++) {
    world.step();
    afterTick?.();
  }
}
