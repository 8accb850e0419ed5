import type { Inspection, Level, Unsupported } from 'tickwork/level';
import { typeNamed } from '../catalogue/catalogue.ts';
import { Opponent } from '../state/balls.ts';
import { difficulties, ScriptLog, Standing, Track } from '../state/game.ts';
import { Flag, Goal } from '../state/objects.ts';
import { Power } from '../state/things.ts';
import { Terrain } from '../terrain/terrain.ts';
import { start } from './start.ts';

function unsupportedIn({ objects, sliders = [] }: Level): Unsupported[] {
  const counts = new Map<string, number>();
  for (const { type } of objects) {
    const what = `unknown type ${type}`;
    if (!typeNamed(type)) counts.set(what, (counts.get(what) ?? 0) + 1);
  }
  if (sliders.length > 0) counts.set('slider', sliders.length);
  return [...counts].map(([what, count]) => ({ what, count }));
}

/** Describes a level as it stands once its script has run. */
export async function inspect(level: Level): Promise<Inspection> {
  const world = await start(level);
  const { width, depth } = world.service(Terrain);
  const { author, difficulty, bonus } = world.resource(Track);
  const patches = level.objects.filter(({ type }) => !typeNamed(type)?.make || type === 'start');
  return {
    // The player is not one of the level's objects.
    objects: world.countOf(Power) - 1 + patches.length,
    unsupported: unsupportedIn(level),
    errors: world.resource(ScriptLog).errors,
    details: {
      author,
      difficulty: difficulties[difficulty],
      width,
      depth,
      time: world.resource(Standing).timeLeft,
      bonus,
      goals: world.countOf(Goal),
      flags: world.countOf(Flag),
      opponents: world.countOf(Opponent),
    },
  };
}
