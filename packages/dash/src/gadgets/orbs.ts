import { component } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { groupId } from 'tickwork/scene';
import { activateGroup, gameCause, spawnGroup } from 'tickwork/triggers';
import type { KindEntry } from '../catalogue/kind.ts';
import { plainKeys } from '../formats/codec.ts';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import { DashOrb, startDash } from '../player/dashing.ts';
import { setLinkedGravity } from '../player/orientation.ts';
import { startTumble } from '../player/spin.ts';
import { box, family, figureFor } from './gadget.ts';
import type { ByMode } from './gadget.ts';
import { leapFrom } from './pads.ts';

export const orb = family('orb', { orb: 'motion' });
export const ORB = box(36, 36);

/** Modes with weak gravity get less from every orb, and need a new press afterwards. */
const KEPT: ByMode = { usual: 1, ball: 0.7, spider: 0.7, swing: 0.6 };

// As shares of the cube's jump.
const YELLOW: ByMode = { usual: 1, robot: 0.9 };
const PINK: ByMode = { usual: 0.72, ship: 0.37, ufo: 0.42, ball: 0.77 };
const BLUE: ByMode = { usual: 0.8 };
const GREEN: ByMode = { usual: 1, ship: 0.7 };
const RED: ByMode = {
  usual: 1.38,
  ship: [1, 1.4],
  ufo: [1.02, 1.36],
  ball: 1.34,
  robot: 1.28,
  spider: 1.34,
};

/** As velocities. */
const BLACK: ByMode = { usual: 15, ship: 14, ufo: 11.2, wave: 14, spider: 16.5, swing: 14 };

const ToggleOrb = component(
  'ToggleOrb',
  {
    group: { ...groupId, use: 'switch' },
    activate: { type: 'bool', doc: 'Switches the group on and spawns it. Otherwise off.' },
    spawnOnly: { type: 'bool', doc: 'Spawns the group without switching it.' },
    claim: { type: 'bool', doc: 'The press does nothing else, and must begin on the orb.' },
  },
  { sparse: true, freezes: true, doc: 'What a toggle orb switches.' },
);

export function claimsPress(world: World, id: EntityId): boolean {
  const row = world.rowOf(id, ToggleOrb);
  return row >= 0 && world.columns(ToggleOrb).claim[row] !== 0;
}

function leap(body: Body, factors: ByMode): void {
  const kept = figureFor(body, KEPT);
  body.launch(body.jumpVelocity * figureFor(body, factors));
  body.state.velocity *= kept;
  body.buttons.unspent = false;
  if (kept < 1) body.buttons.holding = false;
  startTumble(body);
}

function drop(body: Body): void {
  body.rise = -figureFor(body, BLACK);
  body.state.overdriven = true;
  body.buttons.unspent = false;
  if (body.is('ball') || body.is('swing')) body.buttons.holding = false;
  startTumble(body);
}

function invert(body: Body): void {
  setLinkedGravity(body, !body.state.upsideDown);
}

function toggle({ world, settings, buttons }: Body, { id }: Shape): void {
  const { group, activate, spawnOnly } = world.get(id, ToggleOrb);
  if (!settings.modern) buttons.unspent = false;
  if (spawnOnly) spawnGroup(group, gameCause(world));
  else activateGroup(group, activate, gameCause(world));
}

const dashOptions = {
  component: DashOrb,
  keys: plainKeys(DashOrb.fields, {
    586: 'speed',
    587: 'throughWalls',
    588: 'endBoost',
    589: 'stopSlide',
    590: 'longest',
  }),
};

const toggleOptions = {
  component: ToggleOrb,
  keys: plainKeys(ToggleOrb.fields, {
    51: 'group',
    56: 'activate',
    445: 'claim',
    504: 'spawnOnly',
  }),
};

function gravityDash(body: Body, shape: Shape): void {
  invert(body);
  startDash(body, shape);
}

export const orbs: readonly KindEntry[] = [
  orb(36, 'yellowOrb', ORB, (body) => leap(body, YELLOW)),
  orb(141, 'pinkOrb', ORB, (body) => leap(body, PINK)),
  orb(1333, 'redOrb', ORB, (body) => {
    leap(body, RED);
    body.state.overdriven = true;
  }),
  orb(84, 'blueOrb', ORB, (body) => {
    leap(body, BLUE);
    invert(body);
  }),
  orb(1022, 'greenOrb', ORB, (body) => {
    invert(body);
    leap(body, GREEN);
  }),
  orb(1330, 'blackOrb', ORB, drop),
  orb(1704, 'dashOrb', ORB, startDash, dashOptions),
  orb(1751, 'gravityDashOrb', ORB, gravityDash, dashOptions),
  orb(3004, 'spiderOrb', ORB, leapFrom),
  orb(1594, 'toggleOrb', ORB, { orb: 'toggle', use: toggle }, toggleOptions),
];
