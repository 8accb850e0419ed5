import { component, math } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { groupId, Groups, Pose, Poses } from 'tickwork/scene';
import type { Body } from './body.ts';
import { GROUND } from './components.ts';
import { aimDash } from './dashing.ts';
import { flip, setUpsideDown } from './orientation.ts';
import { Players } from './players.ts';

/** What teleport portals, orbs and triggers have in common. */
export const teleportFields = {
  target: { ...groupId, doc: 'The object to go to. Of several, one is picked at random.' },
  keepOffset: { type: 'bool', doc: 'Arrives as far off centre as it left.' },
  ignoreX: 'bool',
  ignoreY: 'bool',
  gravity: { type: 'enum', options: ['keep', 'normal', 'flipped', 'toggle'] },
  push: { type: 'bool', doc: 'Sends the player the way that the exit faces.' },
  force: 'f32',
  addForce: { type: 'bool', doc: "Adds the push to the player's velocity." },
  redirect: { type: 'bool', doc: "Turns the player's own velocity the way that the exit faces." },
  redirectFactor: { type: 'f32', default: 1 },
  leastForce: { type: 'f32', doc: 'Of a redirected velocity. 0 for no limit.' },
  mostForce: 'f32',
  redirectDash: { type: 'bool', doc: 'Turns a platformer dash the way that the exit faces.' },
} as const;

export type Teleport = Readonly<Values<typeof teleportFields>>;

/** Where a teleport leads, in level coordinates, and which way it faces. */
export interface Exit {
  readonly x: number;
  readonly y: number;
  readonly facingX: number;
  readonly facingY: number;
}

export const Doorway = component(
  'Doorway',
  {},
  { sparse: true, freezes: true, doc: 'An exit portal, which faces out of its side.' },
);

const pose = new Pose();

/** A portal faces out of its side; anything else faces up. */
export function exitIn(world: World, group: number): Exit | undefined {
  const groups = world.service(Groups);
  const members = groups.membersOf(group);
  if (members.length === 0) return undefined;
  const id = groups.anchorOf(group) || members[Math.floor(world.random.next() * members.length)];
  const { x, y, a, b, c, d } = world.service(Poses).read(id, pose);
  return world.has(id, Doorway)
    ? { x, y, facingX: -a, facingY: -b }
    : { x, y, facingX: c, facingY: d };
}

function send(body: Body, values: Teleport, facingX: number, facingY: number): void {
  const { state } = body;
  const { platformer } = body.settings;
  let { force } = values;
  if (values.redirect) {
    const speed = math.hypot(platformer ? state.walk : 0, state.velocity) * values.redirectFactor;
    force = Math.min(Math.max(speed, values.leastForce), values.mostForce || Infinity);
  }
  const scale = force / (math.hypot(facingX, facingY) || 1);
  const kept = values.addForce && !values.redirect ? 1 : 0;
  state.velocity = state.velocity * kept + (state.sideways ? facingX : facingY) * scale + 0;
  state.overdriven = force !== 0 || kept === 1;
  if (!platformer) return;
  state.walk = state.walk * kept + (state.sideways ? facingY : facingX) * scale + 0;
  state.skidding = state.overdriven;
}

/** Without an exit the player stays where it is, and the rest applies as `source` faces. */
export function teleport(body: Body, source: EntityId, values: Teleport, exit?: Exit): void {
  const { state, world, influences } = body;
  const from = world.service(Poses).read(source, pose);
  state.teleported = true;
  if (exit) {
    const offsetX = values.keepOffset ? state.x - from.x : 0;
    const offsetY = values.keepOffset ? state.y - from.y : GROUND;
    if (!values.ignoreX) state.x = Math.fround(exit.x + offsetX);
    if (!values.ignoreY) state.y = Math.fround(exit.y + offsetY);
    state.onGround = false;
    body.footing.floor = 0;
    world.service(Players).publishJump(body);
  }
  if (values.gravity === 'toggle') flip(body);
  else if (values.gravity !== 'keep') setUpsideDown(body, values.gravity === 'flipped');

  const { facingX = from.a, facingY = from.b } = exit ?? {};
  if (values.push || values.redirect) send(body, values, facingX, facingY);
  if (values.redirectDash && body.dashing && body.settings.platformer)
    aimDash(body, facingX, facingY, math.hypot(influences.dashRun, influences.dashRise));
  body.report('teleported');
}
