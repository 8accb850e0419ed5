import type { PartialValues, World } from 'tickwork';
import { playerOf } from '../rules/fate.ts';
import type { settingsFields } from '../settings.ts';
import { modNames, Mods } from '../state/balls.ts';
import { difficulties, ScriptLog, Standing, Track } from '../state/game.ts';
import { Blueprint } from './populate.ts';

/** The settings with which the next level takes over from a run, so that it needs nothing else. */
export function carriedFrom(world: World): PartialValues<typeof settingsFields> {
  const { lives, score } = world.resource(Standing);
  const left = world.get(playerOf(world), Mods);
  const mods = modNames
    .filter((mod) => mod !== 'dizzy' && left[mod] !== 0)
    .map((mod) => ({ mod, seconds: left[mod] }));
  const { script } = world.service(Blueprint);
  const globals = script?.mayCallBack ? script.globals() : world.resource(ScriptLog).globals;
  return {
    difficulty: difficulties[world.resource(Track).difficulty],
    carried: { lives, score, mods, globals },
  };
}
