// When a gadget that a player touches does its work.
import { Box } from 'tickwork/scene';
import { Playhead } from 'tickwork/triggers';
import { kindOf } from '../catalogue/catalogue.ts';
import { orbClasses } from '../catalogue/kind.ts';
import type { Kind } from '../catalogue/kind.ts';
import { isHappening } from '../happenings.ts';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import { setReversed } from '../player/orientation.ts';
import { Usable } from './components.ts';
import { claimsPress } from './orbs.ts';

/** A press still takes an orb that the player left this many ticks ago. */
const MEMORY = 2;
const MEMORY_REACH = 16;
const ALL_ORBS = (1 << orbClasses.length) - 1;

const area = new Box();

function usedBy({ world, number }: Body): Float64Array {
  return number === 1 ? world.columns(Usable).usedBy1 : world.columns(Usable).usedBy2;
}

function touchedBy({ world, number }: Body): Float64Array {
  return number === 1 ? world.columns(Usable).touchedBy1 : world.columns(Usable).touchedBy2;
}

function isSpent(body: Body, row: number): boolean {
  return usedBy(body)[row] >= 0 && !body.world.columns(Usable).multi[row];
}

/** With reverse sync, it then makes up the distance that turning at the centre would have made. */
function turnRound(body: Body, { pose }: Shape): void {
  const { state, settings } = body;
  if (settings.platformer) return;
  if (settings.reverseSync)
    state.lag += 2 * ((state.sideways ? pose.y : pose.x) - body.x - state.lag);
  setReversed(body, !state.reversed);
}

function use(body: Body, shape: Shape, { gadget, name, category }: Kind): void {
  const { world } = body;
  const row = world.rowOf(shape.id, Usable);
  const usable = world.columns(Usable);
  usable.usedAt[row] = usedBy(body)[row] = world.tick;
  if (gadget?.shared) usedBy(body.other)[row] = world.tick;
  if (usable.reverse[row] && (category === 'pad' || category === 'orb')) turnRound(body, shape);
  gadget?.use(body, shape);
  if (category === 'pad' || category === 'orb') body.report(`${category}Activated`);
  if (isHappening(name)) body.report(name);
}

/** An unspent press can take one orb of each class, until the next move. */
export function openOrbs({ buttons }: Body): void {
  buttons.openOrbs = buttons.holding && buttons.unspent ? ALL_ORBS : 0;
}

function takeOrb(body: Body, shape: Shape): void {
  const { buttons, world } = body;
  const kind = kindOf(shape.kind);
  const orbClass = kind.gadget?.orb ?? 'motion';
  const bit = 1 << orbClasses.indexOf(orbClass);
  const takenByThisPress = usedBy(body)[world.rowOf(shape.id, Usable)] >= buttons.pressedAt;
  if (!(buttons.openOrbs & bit) || body.dashing || takenByThisPress) return;
  buttons.openOrbs &= ~bit;
  if (orbClass === 'motion') buttons.carried = true;
  use(body, shape, kind);
}

/** Offers a new press to the orbs that the player is on. Returns whether there are any. */
export function pressOrbs(body: Body): boolean {
  const { world, nearby, contacts } = body;
  const { enteredAt } = world.columns(Usable);
  const rowOf = ({ id }: Shape): number => world.rowOf(id, Usable);
  const isToggle = ({ kind }: Shape): number => Number(kindOf(kind).gadget?.orb === 'toggle');
  body.bounds(area, body.halfSize + MEMORY_REACH);
  const near = nearby.find(area, body.sideways, contacts.near);
  const orbs = near.shapes
    .slice(0, near.length)
    .filter((shape) => kindOf(shape.kind).gadget?.orb && !isSpent(body, rowOf(shape)))
    .filter((shape) => world.tick - touchedBy(body)[rowOf(shape)] <= MEMORY)
    .toSorted((a, b) => isToggle(b) - isToggle(a) || enteredAt[rowOf(a)] - enteredAt[rowOf(b)]);

  const claimant = orbs.find(({ id }) => claimsPress(world, id));
  for (const orb of claimant ? [claimant] : orbs) takeOrb(body, orb);
  if (claimant) body.buttons.holding = false;
  return orbs.length > 0;
}

export function meetGadget(body: Body, shape: Shape): void {
  const { world } = body;
  const kind = kindOf(shape.kind);
  const usable = world.columns(Usable);
  const row = world.rowOf(shape.id, Usable);
  const { lane } = world.resource(Playhead);
  if (lane !== 0 && usable.lane[row] !== 0 && usable.lane[row] !== lane) return;
  if (kind.gadget?.continuous) return kind.gadget.use(body, shape);
  if (isSpent(body, row) || kind.gadget?.ignores?.(body, shape)) return;

  const entering = touchedBy(body)[row] < world.tick - 1;
  touchedBy(body)[row] = world.tick;
  if (entering) usable.enteredAt[row] = world.tick;
  if (!kind.gadget?.orb) {
    if (entering) use(body, shape, kind);
    return;
  }
  if (entering) body.report('orbTouched');
  // A press made early waits for the orb, except in flight, where the button is held to climb.
  if (!body.mode.flies && !claimsPress(world, shape.id)) takeOrb(body, shape);
}
