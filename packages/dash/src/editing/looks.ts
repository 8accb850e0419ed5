import type { EntityId, World } from 'tickwork';
import type { HitboxPen, HitboxRole, ObjectLook } from 'tickwork/level';
import { Box, Emitter, Label } from 'tickwork/scene';
import { kindByName } from '../catalogue/catalogue.ts';
import type { Kind } from '../catalogue/kind.ts';
import { lookOf } from '../catalogue/looks.ts';
import { TELEPORT_EXIT } from '../catalogue/looks/gadgets.ts';
import { spriteOf } from '../load/objects.ts';
import { dress } from '../load/scenery.ts';
import { modes } from '../player/modes/index.ts';
import { modeNames } from '../settings.ts';
import type { DashObject, ModeName } from '../settings.ts';

const BLOCK = 30;
const TEXT_SIZE = 30;
const ROLES: Readonly<Record<string, HitboxRole>> = {
  solid: 'solid',
  slope: 'solid',
  hazard: 'hazard',
};
const PORTAL_MODES = new Map(modeNames.map((mode) => [`${mode}Portal`, mode]));

/** Stands for decoration that has no picture. */
const UNDRAWN: ObjectLook = { image: 'shape frame 16 16', layer: -5, opacity: 0.3, marker: true };
const EMITTER_MARK: ObjectLook = {
  image: 'shape star 16 16',
  layer: 100,
  tint: '#ffc83c',
  marker: true,
};

/** The mode that a kind of portal changes to, if it is one that does. */
export function modeOfPortal(kind: Kind | undefined): ModeName | undefined {
  return PORTAL_MODES.get(kind?.name ?? '');
}

/** What plays a part but has no picture shows as its hitbox, or else as a badge. */
function standIn({ role, hitbox, component }: Kind): ObjectLook | undefined {
  if (role === 'decoration' && !component) return UNDRAWN;
  if (!hitbox || role === 'gadget' || role === 'trigger') return undefined;
  const { width, height, round } = hitbox;
  const image = round
    ? 'shape disc 30 30'
    : role === 'slope'
      ? 'slope 30 30 plain base -'
      : 'solid';
  return {
    image,
    width,
    height,
    layer: 5,
    opacity: 0.5,
    tint: role === 'hazard' ? '#ff5060' : '#ffffff',
    marker: true,
  };
}

/** How the editor draws an object. */
export function look(object: DashObject): ObjectLook | ObjectLook[] | undefined {
  const kind = kindByName(object.type);
  const own = kind && lookOf(kind);
  if (!kind || !own) return kind && standIn(kind);
  const sprite = spriteOf(object, own);
  const { text, rise } = object.options ?? {};
  if (kind.name === 'particles') return [sprite, EMITTER_MARK];
  if (kind.name === 'counter') return { ...sprite, text: '0', textSize: TEXT_SIZE };
  if (kind.name === 'text')
    return { ...sprite, text: (text as string) || 'Text', textSize: TEXT_SIZE };
  if (rise) return [sprite, { ...sprite, image: TELEPORT_EXIT, offsetY: rise as number }];
  // In play these fade out as the player nears them.
  if (own.image.startsWith('ghost '))
    return { ...sprite, image: own.image.slice('ghost '.length), opacity: 0.6 };
  return sprite;
}

/** Gives an object its font, its animation and its particles. */
export function dressObject(world: World, entity: EntityId, object: DashObject): void {
  const kind = kindByName(object.type);
  const own = kind && lookOf(kind);
  if (!kind || !own) return;
  const shown = world.has(entity, Label) && world.get(entity, Label).text;
  dress(world, entity, object, kind, own);
  if (shown) world.set(entity, Label, { text: shown });
  if (kind.name === 'particles')
    world.add(entity, Emitter({ ...object.options, quickStart: true }));
}

/** Outlines what a player can touch of an object. */
export function hitbox({ type, noTouch }: DashObject, pen: HitboxPen): void {
  const kind = kindByName(type);
  if (!kind?.hitbox || noTouch) return;
  const { width, height, offsetX = 0, round, deadly } = kind.hitbox;
  const role = deadly ? 'hazard' : (ROLES[kind.role] ?? 'sensor');
  const box = new Box().around(offsetX, 0, width / 2, height / 2);
  const { left, bottom, right, top } = box;
  if (round) pen.circle(role, offsetX, 0, width / 2);
  else if (kind.role !== 'slope') pen.box(role, box);
  else
    pen.polygon(role, [
      { x: left, y: bottom },
      { x: right, y: bottom },
      { x: right, y: top },
    ]);
}

/** The floor and ceiling that a mode portal sets up, while it is selected or checked. */
export function limits(
  { type, y = 0, options = {} }: DashObject,
  selected: boolean,
): number[] | undefined {
  if (!(selected || options.checked) || options.free) return undefined;
  const mode = modeOfPortal(kindByName(type));
  const height = mode && modes[mode].corridor;
  if (!height) return undefined;
  const exact = y - height / 2;
  const floor = Math.max(0, options.offGrid ? exact : Math.floor(exact / BLOCK) * BLOCK);
  return [floor, floor + height];
}
