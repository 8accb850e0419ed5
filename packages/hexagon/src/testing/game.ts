import { Problem } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { hexagon } from '../kit.ts';

export function levelOf(settings = {}, rest = {}) {
  return { kit: 'hexagon', name: 'Test', settings, channels: [], objects: [], ...rest };
}

/** A level whose script is some Lua. */
export function scripted(source, settings = {}, files = {}) {
  return levelOf(
    { script: 'level.lua', ...settings },
    { files: { 'level.lua': source, ...files } },
  );
}

export async function begin(level, options) {
  const world = await hexagon.start(level, options);
  const problems = [];
  world.on(Problem, ({ message }) => problems.push(message));
  const isAlive = () => world.resource(Attempt).outcome === 'running';
  /** Steps for some frames, or until the player dies. */
  const frames = (count) => {
    for (let i = 0; i < count * 4 && isAlive(); i++) world.step();
  };
  return { world, problems, isAlive, frames };
}
