import type { Values, World } from 'tickwork';
import { activationFields, Lanes, Lane, Playhead, trigger } from 'tickwork/triggers';
import type { Body } from '../player/body.ts';
import { setReversed, setUpsideDown } from '../player/orientation.ts';
import { Players } from '../player/players.ts';
import { startSpin } from '../player/spin.ts';

const { direction } = Playhead.fields;

const fields = {
  heading: { ...direction, doc: 'The way that the players run.' },
  falling: { ...direction, default: 'down', doc: 'The way that gravity pulls.' },
  changeLane: 'bool',
  lane: { ...activationFields.lane, doc: 'Its triggers are met in the order of `heading`.' },
  laneOnly: { type: 'bool', doc: 'Leaves the players as they are.' },
  editVelocity: { type: 'bool', doc: 'Multiplies the velocities that a quarter turn hands over.' },
  overrideVelocity: { type: 'bool', doc: 'Replaces them instead.' },
  velocityX: { type: 'f32', doc: 'For the new forward velocity, in a platformer.' },
  velocityY: { type: 'f32', doc: 'For the new vertical velocity.' },
  noSlide: { type: 'bool', doc: 'The player is held to its usual limits at once.' },
} as const;

type Turn = Readonly<Values<typeof fields>>;
type Direction = Turn['heading'];

export function directionOf(sideways: boolean, backward: boolean): Direction {
  if (sideways) return backward ? 'down' : 'up';
  return backward ? 'left' : 'right';
}

function isBackward(way: Direction): boolean {
  return way === 'left' || way === 'down';
}

/** Triggers fire along the axis that player 1 runs on, the way that the lane says. */
export function pointPlayhead(world: World, backward: boolean): void {
  const { state, settings } = world.service(Players).first;
  if (!settings.platformer)
    world.resource(Playhead).direction = directionOf(state.sideways, backward);
}

/** Queues a lane's triggers in a direction, unless it has one. */
export function directLane(world: World, lane: number, way: Direction): void {
  const lanes = world.service(Lanes);
  if (lanes.find(lane) < 0) world.set(lanes.entityAt(lanes.ensure(lane)), Lane, { direction: way });
}

function edited({ editVelocity, overrideVelocity }: Turn, velocity: number, edit: number): number {
  if (!editVelocity) return velocity;
  return Math.fround(overrideVelocity ? edit : velocity * edit);
}

/** In a quarter turn, running speed becomes vertical velocity, so the player keeps its momentum. */
function turnPlayer(body: Body, turn: Turn): void {
  const { state, influences } = body;
  const { platformer } = body.settings;
  const forward = Math.fround(platformer ? state.walk : body.runVelocity);
  const { velocity, sideways } = state;
  state.sideways = turn.falling === 'left' || turn.falling === 'right';
  body.refresh();
  setUpsideDown(body, turn.falling === 'up' || turn.falling === 'right');
  setReversed(body, platformer ? state.reversed : isBackward(turn.heading));
  if (state.sideways === sideways) return;

  state.velocity = edited(turn, forward, turn.velocityY);
  if (platformer) state.walk = edited(turn, velocity, turn.velocityX);
  state.overdriven = !turn.noSlide;
  state.skidding = platformer && !turn.noSlide;
  state.launched = true;
  state.onGround = false;
  body.footing.floor = 0;
  [influences.dashRun, influences.dashRise] = [influences.dashRise, influences.dashRun];
  if (state.spin === 0) startSpin(body);
}

export const rotateGameplay = trigger('rotateGameplay', {
  doc: 'Sets the way that the players run and fall, and can move the playhead to another lane.',
  fields,
  fire(turn, { world }) {
    const playhead = world.resource(Playhead);
    if (!turn.laneOnly) for (const body of world.service(Players).active) turnPlayer(body, turn);
    if (turn.changeLane) playhead.lane = turn.lane;
    pointPlayhead(world, isBackward(turn.changeLane ? turn.heading : playhead.direction));
  },
});
