import type { Attachment, Component, EntityId, PartialValues, World } from 'tickwork';
import { spawnPlaced } from 'tickwork/level';
import { Sprite, Upright } from 'tickwork/scene';
import type { HsvShift } from 'tickwork/scene';
import { attachTrigger, Linked, TouchZone } from 'tickwork/triggers';
import type { Hitbox, Kind } from '../catalogue/kind.ts';
import { lookOf } from '../catalogue/looks.ts';
import type { Look } from '../catalogue/looks/look.ts';
import { specialChannels } from '../channels.ts';
import { Usable, useFields } from '../gadgets/components.ts';
import { Collider, Surface } from '../player/collision/components.ts';
import { LevelSettings } from '../settings.ts';
import type { DashObject } from '../settings.ts';
import { dress } from './scenery.ts';

const LIGHTER = 0.15;

function lightened(shift: Partial<HsvShift> = {}): Partial<HsvShift> {
  return { ...shift, value: (shift.addValue ? (shift.value ?? 0) : 0) + LIGHTER, addValue: true };
}

/** A kind's look, with what one object says otherwise. */
export function spriteOf(object: DashObject, look: Look): PartialValues<typeof Sprite.fields> {
  const twoColors = look.detailChannel !== 0;
  const channel = object.channel ?? (twoColors ? undefined : object.oldChannel) ?? look.channel;
  const detail = object.detailChannel ?? object.oldChannel ?? look.detailChannel;
  const lighter = detail === specialChannels.lighter;
  return {
    image: look.image,
    layer: object.layer ?? look.layer,
    order: object.order || look.order,
    channel,
    detailChannel: lighter ? channel : detail,
    hsv: object.hsv,
    detailHsv: lighter ? lightened(object.hsv) : object.detailHsv,
    noGlow: object.noGlow || object.animation?.noShine,
    highDetail: object.highDetail,
  };
}

/** In old levels a negative scale turns a box inside out, and only a player that spans it meets it. */
function colliderOf(world: World, object: DashObject, kind: Kind, hitbox: Hitbox): Attachment {
  const { width, height, offsetX, round, deadly, breakable } = hitbox;
  const keepsSign = !world.resource(LevelSettings).scaleFix && kind.role !== 'slope';
  const half = (size: number, scale = 1): number => (keepsSign && scale < 0 ? -size : size) / 2;
  return Collider({
    kind: kind.id,
    role: kind.role,
    halfWidth: half(width, object.scaleX),
    halfHeight: half(height, object.scaleY),
    offsetX,
    round,
    deadly,
    breakable,
    extended: object.extendedCollision,
  });
}

function usableOf(world: World, { options = {}, activation }: DashObject): Attachment {
  const { multi, once, reverse } = options as PartialValues<typeof useFields>;
  const repeats = world.resource(LevelSettings).platformer ? !once : multi;
  return Usable({ multi: repeats || activation?.multi, reverse, lane: activation?.lane });
}

/** Plain blocks are too many to be given a component that says nothing. */
function addOptions(world: World, id: EntityId, object: DashObject, component: Component): void {
  const own = Object.entries(object.options ?? {}).filter(([name]) => !(name in useFields));
  if (own.length > 0 || component !== (Surface as Component))
    world.add(id, component(Object.fromEntries(own)));
}

function makeTrigger(world: World, id: EntityId, object: DashObject, kind: Kind): void {
  const { trigger, hitbox } = kind;
  if (hitbox && object.noTouch) return;
  const values = (trigger as unknown as Component)({
    ...object.options,
    ...kind.implied?.(object),
  });
  attachTrigger(world, id, values, object.activation);
  if (hitbox) world.set(id, TouchZone, { width: hitbox.width, height: hitbox.height });
}

function staysUpright(world: World, { groups, noTouch }: DashObject, { role }: Kind): boolean {
  const firm = (role === 'solid' || role === 'slope') && !noTouch;
  return firm && groups !== undefined && !world.resource(LevelSettings).turningSolids;
}

/** Every object gets an entity, even one that does nothing: a trigger may aim at it. */
export function spawnObject(world: World, object: DashObject, kind: Kind | undefined): EntityId {
  const id = spawnPlaced(world, object);
  if (object.linked) world.add(id, Linked(object.linked));
  if (!kind) return id;

  const look = object.hidden ? undefined : lookOf(kind);
  if (look) world.add(id, Sprite(spriteOf(object, look)));
  if (look) dress(world, id, object, kind, look);
  if (kind.hitbox && !kind.trigger && !object.noTouch)
    world.add(id, colliderOf(world, object, kind, kind.hitbox));
  if (staysUpright(world, object, kind)) world.add(id, Upright);
  if (kind.gadget) world.add(id, usableOf(world, object));
  if (kind.component) addOptions(world, id, object, kind.component as Component);
  if (kind.trigger) makeTrigger(world, id, object, kind);
  return id;
}
