import { Problem } from 'tickwork';
import type { Inspection, Level } from 'tickwork/level';
import { ScriptError } from 'tickwork/script';
import type { LevelApi } from '../api/level-api.ts';
import { gridLayers } from '../board/state.ts';
import { isMissing } from '../families/missing.ts';
import { objectTypes } from './fields.ts';
import { loadLevel } from './load.ts';

/** Builds a level, and counts what its script has placed, even beyond the edge. */
export async function inspectLevel(level: Level): Promise<Inspection> {
  const lacking = new Map<string, number>();
  const lack = (what: string): void => void lacking.set(what, (lacking.get(what) ?? 0) + 1);
  for (const { type } of level.objects) if (!objectTypes.has(type)) lack(`unknown type ${type}`);

  const details = { width: 0, height: 0, stones: 0, items: 0, actors: 0, oxyds: 0, outside: 0 };
  const errors: string[] = [];
  const count = ({ board, strays }: LevelApi): void => {
    const { width, height } = board.grid;
    const [stones, items] = [strays.stone.size, strays.item.size];
    Object.assign(details, {
      width,
      height,
      stones,
      items,
      actors: board.actors.length,
      outside: stones + items,
    });
    for (let cell = 0; cell < width * height; cell++) {
      for (const layer of gridLayers) {
        const piece = board.at(layer, cell);
        if (!piece) continue;
        if (layer !== 'floor') details[`${layer}s`]++;
        if (piece.family.name === 'oxyd') details.oxyds++;
        if (isMissing(piece.family)) lack(`kind ${piece.kind.name}`);
      }
    }
    board.world.on(Problem, ({ message }) => errors.push(message));
  };
  try {
    await loadLevel(level, {}, count);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    errors.push(error.message);
  }
  const unsupported = [...lacking].map(([what, count]) => ({ what, count }));
  const { width, height, stones, items, actors } = details;
  return { objects: width * height + stones + items + actors, unsupported, errors, details };
}
