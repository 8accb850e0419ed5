import { component } from 'tickwork';
import type { KindEntry } from '../catalogue/kind.ts';
import { plainKeys } from '../formats/codec.ts';
import { teleportKeys } from '../formats/triggers/player.ts';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import { GROUND } from '../player/components.ts';
import { Doorway, exitIn, teleport, teleportFields } from '../player/teleport.ts';
import { box, family } from './gadget.ts';
import { orb, ORB } from './orbs.ts';

const portal = family('portal');
const ENTRANCE = { ...box(25, 90), offsetX: 12 };

export const Teleporter = component(
  'Teleporter',
  { ...teleportFields, rise: { type: 'f32', doc: 'How far above a linked portal its exit is.' } },
  { sparse: true, freezes: true, doc: 'Where a teleport portal or orb leads.' },
);

const options = {
  component: Teleporter,
  keys: [...teleportKeys, ...plainKeys(Teleporter.fields, { 54: 'rise' })],
};

/** A linked portal has its own exit, straight above or below, which faces the other way. */
function toOwnExit(body: Body, { id, pose }: Shape): void {
  const values = body.world.get(id, Teleporter);
  const x = values.keepOffset ? pose.x : body.state.x;
  const y = pose.y - GROUND + values.rise;
  teleport(body, id, values, { x, y, facingX: pose.a, facingY: pose.b });
}

function toTarget(body: Body, { id }: Shape): void {
  const values = body.world.get(id, Teleporter);
  teleport(body, id, values, exitIn(body.world, values.target));
}

function onPress(body: Body, shape: Shape): void {
  body.buttons.unspent = false;
  toTarget(body, shape);
}

function announced(use: typeof toTarget): typeof toTarget {
  return (body, shape) => {
    use(body, shape);
    body.report('teleportPortal');
  };
}

function exit(id: number, name: string): KindEntry {
  const doc = 'Where a teleport comes out. It faces out of its side.';
  return { id, name, category: 'portal', role: 'decoration', doc, component: Doorway };
}

export const teleports: readonly KindEntry[] = [
  portal(747, 'linkedTeleportPortal', ENTRANCE, announced(toOwnExit), options),
  portal(2902, 'teleportPortal', ENTRANCE, toTarget, options),
  orb(3027, 'teleportOrb', ORB, { orb: 'teleport', use: onPress }, options),
  exit(2064, 'teleportExit'),
  exit(749, 'linkedTeleportExit'),
];
