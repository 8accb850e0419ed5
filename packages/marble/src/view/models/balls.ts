import type { EntityId, World } from 'tickwork';
import { playerOf } from '../../rules/fate.ts';
import { Attitude, Ball, modNames, Mods } from '../../state/balls.ts';
import { Pill } from '../../state/objects.ts';
import { materials } from '../gpu/mesh.ts';
import { modLooks } from '../mods.ts';
import { Stage, Taste } from '../stage.ts';
import { modelOf } from './model.ts';
import type { Subject } from './model.ts';
import type { Modeller } from './modeller.ts';
import { shapes } from './shapes.ts';

const SPIKES = 14;
const GOLDEN_ANGLE = 2.39996;
const PLAYER_TRIM = 0xfff4e0;
const OPPONENT_TRIM = 0x7a4fd8;
/** The colour that a ball's trim has unless a script gives it another. */
const USUAL_TRIM = 0x1a1a1a;

/** Leaves the modeller as it found it. */
function addSpikes(model: Modeller, radius: number): void {
  model.paint(modLooks.spike.color);
  for (let spike = 0; spike < SPIKES; spike++) {
    const lean = Math.acos(1 - (2 * spike + 1) / SPIKES);
    model.turn(spike * GOLDEN_ANGLE).tip(lean);
    model.put(shapes.cone, 0.2 * radius, 0.5 * radius, 0.9 * radius);
    model.tip(-lean).turn(-spike * GOLDEN_ANGLE);
  }
}

/** What shows a ball's mods, or a pill's, and does not roll with it. */
function addAura(
  model: Modeller,
  { world, id, x, y, time }: Subject,
  z: number,
  radius: number,
): void {
  const { frozen, dizzy, jump, float, speed, nitro } = world.columns(Mods);
  if (frozen[id])
    model
      .at(x, y, z)
      .paint(modLooks.frozen.color, materials.glossy, 0.5)
      .put(shapes.gem, 1.6 * radius);
  if (float[id])
    model
      .at(x, y, z)
      .paint(modLooks.float.color)
      .put(shapes.hoop, 1.1 * radius, 2 * radius);
  if (jump[id]) {
    model
      .at(x, y, z)
      .turn(3 * time)
      .tip(0.5);
    model
      .paint(modLooks.jump.color, materials.glowing)
      .put(shapes.hoop, 1.3 * radius, 0.5 * radius);
  }
  for (let star = 0; dizzy[id] && star < 3; star++) {
    model
      .at(x, y, z + 1.3 * radius)
      .turn(4 * time + 2.1 * star)
      .move(radius, 0, 0);
    model.paint(0xffe066, materials.glowing).put(shapes.shard, 0.25 * radius);
  }
  if (!(speed[id] || nitro[id]) || !world.has(id, Ball)) return;
  const { vx, vy, vz } = world.columns(Ball);
  const pace = Math.min(Math.hypot(vx[id], vy[id]), 6);
  model.at(x, y, z).point(-vx[id], -vy[id], -vz[id]);
  model.paint(modLooks[nitro[id] ? 'nitro' : 'speed'].color, materials.glowing, 0.45);
  model.put(shapes.cone, 0.9 * radius, pace * radius + 0.01);
}

/** A likeness on the line to the eye, just clear of the ball, so that only other things hide it. */
function addGhost(
  model: Modeller,
  { world, x, y }: Subject,
  z: number,
  radius: number,
  color: number,
): void {
  const { eye } = world.service(Stage).diorama.lighting.lens;
  const share = (3 * radius) / Math.hypot(eye.x - x, eye.y - y, eye.z - z);
  model.at(x + (eye.x - x) * share, y + (eye.y - y) * share, z + (eye.z - z) * share);
  model.paint(color, materials.ghost).put(shapes.sphere, radius * (1 - share));
}

/** The main colour and the trim that this person has chosen for the player. */
export function chosenColor(world: World, which: 0 | 1): number | undefined {
  const chosen = world.service(Taste).preferences.playerColors?.[which];
  return chosen === undefined ? undefined : Number.parseInt(chosen.slice(1), 16);
}

const ballReach = (world: World, id: EntityId): number => 2 * world.columns(Ball).radius[id];

/** The player and its opponents. */
export const modelBalls = modelOf(
  Ball,
  (model, subject) => {
    const { world, id, x, y, primary, secondary } = subject;
    const { glass, spike } = world.columns(Mods);
    const attitude = world.columns(Attitude);
    const radius = world.columns(Ball).radius[id];
    const z = subject.z - world.columns(Ball).sink[id];
    const isPlayer = id === playerOf(world);
    const color = (isPlayer ? chosenColor(world, 0) : undefined) ?? primary;
    const usualTrim = isPlayer ? (chosenColor(world, 1) ?? PLAYER_TRIM) : OPPONENT_TRIM;
    const opacity = glass[id] ? 0.45 : subject.opacity;
    model.at(x, y, z).orient(attitude.x[id], attitude.y[id], attitude.z[id], attitude.w[id]);
    model.paint(color, materials.glossy, opacity).put(shapes.ball, radius);
    model.paint(secondary === USUAL_TRIM ? usualTrim : secondary, materials.glossy, opacity);
    model.put(shapes.ballTrim, radius);
    if (spike[id]) addSpikes(model, radius);
    addAura(model, subject, z, radius);
    if (isPlayer) addGhost(model, subject, z, radius, color);
  },
  { reach: ballReach },
);

/** A capsule in its mod's colour, which wears the mod as a ball would. */
export const modelPills = modelOf(Pill, (model, subject) => {
  const { world, id, x, y, time } = subject;
  const mod = modNames[world.columns(Pill).mod[id]];
  const radius = world.columns(Pill).radius[id];
  const z = subject.z + 0.1 + 0.04 * Math.sin(3 * time + id);
  const half = 0.65 * radius;
  model
    .at(x, y, z)
    .turn(1.5 * time + id)
    .tip(1);
  model
    .paint(modLooks[mod].color)
    .put(shapes.sphere, half, half, half)
    .put(shapes.sleeve, half, half);
  model.paint(0xffffff).put(shapes.sphere, half, half, -half).put(shapes.sleeve, half, half, -half);
  if (mod === 'spike') addSpikes(model, 0.8 * radius);
  addAura(model, subject, z, radius);
});
