import { component, math } from 'tickwork';
import type { Body } from './body.ts';
import type { Shape } from './collision/shape.ts';
import { setReversed } from './orientation.ts';
import { startSpin } from './spin.ts';

const STEEPEST = 70;
/** The velocity of a platformer dash of speed 1. */
const UNIT_SPEED = 5.77;
const SPIN = 960;

export const DashOrb = component(
  'DashOrb',
  {
    speed: { type: 'f32', default: 1, doc: 'This and the rest apply only in a platformer.' },
    endBoost: { type: 'f32', default: 1, doc: 'The share of its velocity that outlasts the dash.' },
    longest: { type: 'f32', min: 0, unit: 'seconds', doc: '0 for no limit.' },
    throughWalls: { type: 'bool', doc: 'Meeting a wall does not end the dash.' },
    stopSlide: { type: 'bool', doc: 'The player does not skid afterwards.' },
  },
  { sparse: true, freezes: true, doc: 'How a dash orb sends a platformer player.' },
);

/** A running player cannot be turned back, so an orb that points backwards is followed forwards. */
function gradientOf(degrees: number): number {
  const line = degrees - 180 * Math.round(degrees / 180);
  const angle = Math.abs(line) === 90 ? Math.sign(degrees) * 90 : line;
  return Math.fround(math.tan(math.clamp(angle, -STEEPEST, STEEPEST) * math.DEGREE));
}

/** Points a platformer dash along a direction in the level. */
export function aimDash(body: Body, x: number, y: number, speed: number): void {
  const { influences, state } = body;
  const scale = speed / (math.hypot(x, y) || 1);
  influences.dashRun = (state.sideways ? y : x) * scale;
  influences.dashRise = (state.sideways ? x : y) * scale;
  if (influences.dashRun !== 0) setReversed(body, influences.dashRun < 0);
}

export function startDash(body: Body, { id, pose }: Shape): void {
  const { influences, state, world } = body;
  influences.dashOrb = id;
  influences.dashedAt = body.course.time;
  if (body.settings.platformer)
    aimDash(body, pose.a, pose.b, world.get(id, DashOrb).speed * UNIT_SPEED);
  else influences.dashRise = state.sideways ? 0 : gradientOf(-pose.rotation);
  state.spin = 0;
  state.rotation = pose.rotation;
  body.report('dashStart');
}

export function endDash(body: Body): void {
  const { influences, state, world } = body;
  if (!body.dashing) return;
  if (body.settings.platformer) {
    const { endBoost, stopSlide } = world.get(influences.dashOrb, DashOrb);
    state.velocity = influences.dashRise * endBoost;
    state.walk = influences.dashRun * endBoost;
    state.overdriven = state.skidding = !stopSlide;
  }
  if (body.is('cube') || body.is('ball')) state.rotation = SPIN * body.since(influences.dashedAt);
  influences.dashOrb = 0;
  if (body.is('ball')) startSpin(body);
  body.report('dashStop');
}

/** Ends a dash although the button is still down. */
export function cutDashShort(body: Body): void {
  if (!body.dashing) return;
  endDash(body);
  body.buttons.holding = false;
}

export function endDashAtWall(body: Body): void {
  if (body.dashing && !body.world.get(body.influences.dashOrb, DashOrb).throughWalls)
    cutDashShort(body);
}

export function endOverdueDash(body: Body): void {
  const { world, influences } = body;
  const longest = world.columns(DashOrb).longest[world.rowOf(influences.dashOrb, DashOrb)];
  if (longest > 0 && body.since(influences.dashedAt) > longest) cutDashShort(body);
}
