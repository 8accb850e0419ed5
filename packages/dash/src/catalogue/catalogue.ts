import { triggerMappings } from '../formats/triggers/index.ts';
import { coins } from '../gadgets/coins.ts';
import { orbs } from '../gadgets/orbs.ts';
import { pads } from '../gadgets/pads.ts';
import { portals } from '../gadgets/portals.ts';
import { teleports } from '../gadgets/teleports.ts';
import { zones } from '../gadgets/zones.ts';
import { inertKinds } from './inert.ts';
import type { Kind, KindEntry } from './kind.ts';
import { logicKinds } from './logic.ts';
import { labelKinds, standingKinds } from './scenery.ts';
import { particlesKind } from './particles.ts';
import { smartKinds } from './smart-blocks.ts';
import { startPosition } from './start-position.ts';
import { terrain } from './terrain.ts';

const NO_OPTIONS = {};

/** Ids beyond this are not remembered, so a file cannot fill the memory with made-up kinds. */
const LAST_REMEMBERED_ID = 9999;

const triggerKinds = triggerMappings.map(({ id, trigger, keys, implied }, index): KindEntry => {
  const first = triggerMappings.findIndex((other) => other.trigger === trigger) === index;
  const name = first ? trigger.name : `${trigger.name}:${id}`;
  const given = implied?.({ type: name }) ?? {};
  return {
    id,
    name,
    category: 'trigger',
    role: 'trigger',
    doc: trigger.doc,
    options: Object.fromEntries(
      Object.entries(trigger.fields).filter(([field]) => !(field in given)),
    ),
    trigger,
    keys,
    implied,
  };
});

function complete(entry: KindEntry): Kind {
  return { options: NO_OPTIONS, ...entry, name: entry.name ?? `${entry.category}:${entry.id}` };
}

const working = [
  ...terrain,
  ...pads,
  ...orbs,
  ...portals,
  ...teleports,
  ...zones,
  ...coins,
  ...labelKinds,
  ...standingKinds,
  particlesKind,
  startPosition,
  ...smartKinds,
  ...logicKinds,
  ...triggerKinds,
].map(complete);
const byId = new Map([...inertKinds.map(complete), ...working].map((kind) => [kind.id, kind]));

/** Every kind that does something, or would in the original game. */
export const catalogue: readonly Kind[] = [...byId.values()];

const byName = new Map(catalogue.map((kind) => [kind.name, kind]));

/** An id that the catalogue lacks is decoration. */
export function kindOf(id: number): Kind {
  const known = byId.get(id);
  if (known) return known;
  const kind = complete({ id, category: 'decoration', role: 'decoration' });
  if (id <= LAST_REMEMBERED_ID) {
    byId.set(id, kind);
    byName.set(kind.name, kind);
  }
  return kind;
}

/** In `anything:id` only the id counts, so a level keeps working when its kinds gain names. */
export function kindByName(name: string): Kind | undefined {
  const known = byName.get(name);
  if (known) return known;
  const id = /^\w+:([1-9]\d{0,14})$/.exec(name)?.[1];
  return id === undefined ? undefined : kindOf(Number(id));
}

/** The type of a record that has no usable id. The game skips those; we keep them. */
export const NAMELESS = 'nameless';
