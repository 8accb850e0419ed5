// The mistakes that only a dash level can have, and what makes a run through one unfair.
import type { World } from 'tickwork';
import type { Check, Finding, Level } from 'tickwork/level';
import { kindByName } from './catalogue/catalogue.ts';
import type { Kind } from './catalogue/kind.ts';
import type { DashObject } from './settings.ts';
import { LastCheckpoint } from './triggers/checkpoint.ts';

type ByType = Parameters<Check>[1];

/** Geometry Dash takes no more. */
const MOST_COINS = 3;

function objectsOf(byType: ByType, matches: (kind: Kind) => boolean): number[] {
  const types = [...byType].filter(([type]) => {
    const kind = kindByName(type);
    return kind && matches(kind);
  });
  return types.flatMap(([, indices]) => indices).toSorted((a, b) => a - b);
}

function named(byType: ByType, ...names: string[]): number[] {
  return objectsOf(byType, ({ name }) => names.includes(name));
}

function about(objects: number[], rule: string, message: string): Finding[] {
  return objects.length > 0 ? [{ rule, message, objects }] : [];
}

/** A level with a start position switched on is played from there. */
export function shortcutIn({ objects }: Level): string | undefined {
  const skips = objects.some(
    ({ type, options }) => kindByName(type)?.name === 'startPosition' && !options?.disabled,
  );
  return skips ? 'a start position' : undefined;
}

/** A restart only ever returns a player to the checkpoint that it last reached. */
export function isRestart(world: World, resource: string, values: unknown): boolean {
  const { id } = world.resource(LastCheckpoint);
  return resource === LastCheckpoint.name && id !== 0 && (values as { id?: unknown }).id === id;
}

const startPositions: Check = ({ objects }, byType) =>
  about(
    named(byType, 'startPosition').filter((index) => !objects[index].options?.disabled),
    'start-position',
    'A start position is switched on, so players will not begin at the start.',
  );

const endlessPlatformer: Check = ({ settings }, byType) => {
  if (!settings.platformer || named(byType, 'end').length > 0) return [];
  const message = 'This platformer has no end trigger, so it cannot be finished.';
  return [{ rule: 'no-end', message, objects: [] }];
};

const ignoredPortals: Check = ({ settings }, byType) =>
  about(
    settings.platformer ? named(byType, 'wavePortal', 'swingPortal') : [],
    'ignored-portal',
    'Wave and swing portals do nothing in a platformer.',
  );

const unbuiltBlocks: Check = ({ objects }, byType) =>
  about(
    objectsOf(byType, ({ name }) => name.startsWith('smart')).filter(
      (index) => !objects[index].options?.reference,
    ),
    'smart-block',
    'Smart blocks are neither seen nor touched in play. Create their designs, or delete them.',
  );

const tooManyCoins: Check = (_, byType) => {
  const coins = named(byType, 'coin');
  const message = `There are ${coins.length} coins, and Geometry Dash takes ${MOST_COINS}.`;
  return about(coins.length > MOST_COINS ? coins : [], 'too-many-coins', message);
};

const closedLanes: Check = ({ objects, settings }, byType) => {
  if (settings.platformer) return [];
  const open = new Set<unknown>([0]);
  for (const index of named(byType, 'rotateGameplay')) {
    const { changeLane, lane = 0 } = objects[index].options ?? {};
    if (changeLane) open.add(lane);
  }
  const stranded = objectsOf(byType, ({ trigger }) => trigger !== undefined).filter((index) => {
    const { type, activation = {} } = objects[index] as DashObject;
    const by = kindByName(type)?.trigger?.activation.by ?? activation.by ?? 'position';
    return by === 'position' && !open.has(activation.lane ?? 0);
  });
  const message = 'Triggers wait in a lane that no rotate gameplay trigger leads into.';
  return about(stranded, 'closed-lane', message);
};

/** Dash's own checks of a level. */
export const checks: readonly Check[] = [
  startPositions,
  endlessPlatformer,
  ignoredPortals,
  unbuiltBlocks,
  tooManyCoins,
  closedLanes,
];
