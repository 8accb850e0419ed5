import type { KindEntry } from '../catalogue/kind.ts';
import type { Body } from '../player/body.ts';
import type { Shape } from '../player/collision/shape.ts';
import { setLinkedGravity, setUpsideDown } from '../player/orientation.ts';
import { spiderLeap } from '../player/spider-leap.ts';
import { startSpin } from '../player/spin.ts';
import { facesDown } from './facing.ts';
import { box, family, figureFor } from './gadget.ts';
import type { ByMode } from './gadget.ts';

const pad = family('pad');

/** Modes with weak gravity get less from every pad. */
const KEPT: ByMode = { usual: 1, ball: 0.6, spider: 0.6, swing: 0.6 };

const YELLOW: ByMode = { usual: 1 };
const PINK: ByMode = { usual: 0.65, ship: 0.35, ufo: 0.4, ball: 0.7, spider: 0.7 };
const RED: ByMode = { usual: 1.25, ship: [0.63, 0.95], ufo: [0.6, 0.98] };
const BLUE: ByMode = { usual: 0.8 };

/** A pad's launch replaces that of a slope. */
function propel(body: Body, factors: ByMode): void {
  body.launch(body.tuning.padVelocity * figureFor(body, factors) * body.strength);
  body.state.velocity *= figureFor(body, KEPT);
  body.ride.on = body.ride.wasOn = false;
  startSpin(body);
}

/** In old levels a robot that is still holding its jump floats on at the pad's velocity. */
function endRobotJump({ settings, state }: Body): void {
  if (settings.robotFix || settings.platformer) state.lift = 0;
}

function bounce(body: Body, factors: ByMode): void {
  endRobotJump(body);
  propel(body, factors);
  body.state.overdriven = factors === RED;
}

/** A spider pad or orb sends the player the way that it points, whichever way up the player is. */
export function leapFrom(body: Body, shape: Shape): void {
  setUpsideDown(body, facesDown(body, shape));
  spiderLeap(body);
}

export const pads: readonly KindEntry[] = [
  pad(35, 'yellowPad', box(25, 4), (body) => bounce(body, YELLOW)),
  pad(140, 'pinkPad', box(25, 5), (body) => bounce(body, PINK)),
  pad(1332, 'redPad', box(29, 7), (body) => bounce(body, RED)),
  pad(67, 'bluePad', box(25, 6), {
    ignores: (body, shape) => body.state.upsideDown !== facesDown(body, shape),
    use(body) {
      propel(body, BLUE);
      setLinkedGravity(body, !body.state.upsideDown);
      body.buttons.carried = true;
    },
  }),
  pad(3005, 'spiderPad', { ...box(28.5, 11), approximate: true }, (body, shape) => {
    endRobotJump(body);
    leapFrom(body, shape);
  }),
];
