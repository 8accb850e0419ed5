import { FileError, Problem, UsageError } from 'tickwork';
import { checkLevel } from 'tickwork/level';
import type { Difficulties, Inspection, Kit, Level } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { browse, findLevels } from './formats/find.ts';
import { levelTime } from './rules/clock.ts';
import { objectTypes } from './rules/patterns.ts';
import { Player, Run, sidesOf } from './rules/state.ts';
import { TICK_RATE } from './rules/units.ts';
import { settingFields, settingsOf } from './settings.ts';
import { startLevel } from './start.ts';

/** Enough to get past the opening pause, and so to the first calls of `onUpdate` and `onStep`. */
const INSPECTED_TICKS = 30;

const difficulties: Difficulties = {
  offeredBy: (level) =>
    [...new Set([1, ...settingsOf(level).difficulties])].toSorted((a, b) => a - b).map(String),
  choose(world, name) {
    if (world.tick > 0) throw new UsageError('Choose the difficulty before the first tick.');
    world.setResource(Run, { ...world.resource(Run), difficulty: Number(name) });
  },
  chosenIn: (world) => String(world.resource(Run).difficulty),
};

async function inspect(level: Level): Promise<Inspection> {
  const world = await hexagon.start(level);
  const errors: string[] = [];
  world.on(Problem, ({ message }) => errors.push(message));
  world.step(INSPECTED_TICKS);

  const strangers = level.objects.filter(({ type }) => !hexagon.objectType(type));
  const unsupported = [...new Set(strangers.map(({ type }) => type))].map((name) => ({
    what: `unknown type ${name}`,
    count: strangers.filter(({ type }) => type === name).length,
  }));
  const { script } = settingsOf(level);
  const scripts = Object.entries(level.files ?? {})
    .filter(([path]) => path === script || /\.lua$/i.test(path))
    .map(([, source]) => source);
  if (script !== '') {
    unsupported.push(...(await import('./lua/unsupported.ts')).unsupportedIn(world, scripts));
  }
  const details = {
    sides: sidesOf(world),
    difficulties: difficulties.offeredBy(level).join(' '),
    scripts: scripts.length,
  };
  return { objects: level.objects.length, unsupported, errors, details };
}

/** The kit for levels in which walls close in on a centre, as in Open Hexagon. */
export const hexagon: Kit = {
  name: 'hexagon',
  tickRate: TICK_RATE,
  settings: settingFields,
  objectFields: { x: Transform.fields.x, y: Transform.fields.y, editorLayer: 'i16' },
  objectTypes,
  exporters: [],
  difficulties,
  objectType: (name) => objectTypes.find((type) => type.name === name),
  findLevels,
  browse,
  importReplay: () => undefined,
  inspect,
  async start(level, options = {}) {
    if (level.kit !== 'hexagon') {
      const named = JSON.stringify(level.kit.slice(0, 40));
      throw new FileError(`This level is for the kit ${named}, not hexagon.`);
    }
    checkLevel(level, hexagon);
    return startLevel(level, options);
  },
  restart(world, from) {
    const { difficulty, retries } = world.resource(Run);
    world.restore(from);
    if (world.tick === 0) world.setResource(Run, { difficulty, retries: retries + 1 });
  },
  survived: levelTime,
  isTimed: () => true,
  isRestart: ({ tick }, resource) => tick === 0 && resource === Run.name,
  players(world) {
    const { x, y } = world.resource(Player);
    return [{ x, y }];
  },
};
