import type { Level, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { kindByName } from '../catalogue/catalogue.ts';
import { PORTAL_SPEEDS } from '../load/song.ts';
import { startFields } from '../settings.ts';
import type { Settings } from '../settings.ts';
import { modeOfPortal } from './looks.ts';

const SWITCHES: Readonly<Record<string, Settings>> = {
  gravityDownPortal: { upsideDown: false },
  gravityUpPortal: { upsideDown: true },
  fullSizePortal: { mini: false },
  miniPortal: { mini: true },
  mirrorPortal: { mirrored: true },
  unmirrorPortal: { mirrored: false },
  dualPortal: { dual: true },
  singlePortal: { dual: false },
};

/** Whether an object is a start position. */
export function isStart({ type }: LevelObject): boolean {
  return kindByName(type)?.name === 'startPosition';
}

function changeBy({ type }: LevelObject): Settings | undefined {
  const kind = kindByName(type);
  if (kind?.category !== 'portal') return undefined;
  const [mode, speed] = [modeOfPortal(kind), PORTAL_SPEEDS.get(kind.id)];
  return mode ? { mode } : speed ? { speed } : SWITCHES[kind.name];
}

/** A start position whose player has been through every portal to the left of it. */
export function startAt({ settings, objects }: Level, { x, y }: Point): LevelObject {
  const first = Object.fromEntries(
    Object.entries(settings).filter(([name]) => name in startFields),
  );
  const portals = settings.platformer
    ? []
    : objects.filter((object) => (object.x ?? 0) < x && changeBy(object));
  const changes = portals.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0)).map(changeBy);
  const options = changes.reduce<Settings>((all, change) => ({ ...all, ...change }), first);
  return { type: 'startPosition', x, y, options };
}

/** The others are disabled and not removed, so that every object keeps its index. */
export function withStart(level: Level, start: LevelObject | undefined): Level {
  const all = start && !level.objects.includes(start) ? [...level.objects, start] : level.objects;
  const objects = all.map((object) =>
    isStart(object)
      ? { ...object, options: { ...object.options, disabled: object !== start } }
      : object,
  );
  return { ...level, objects };
}
