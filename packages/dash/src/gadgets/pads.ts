import type { EntityId } from 'tickwork';
import type { KindEntry } from '../catalogue/kind.ts';
import type { Body } from '../player/body.ts';
import { Nearby } from '../player/surroundings.ts';
import { family } from './gadget.ts';

const pad = family('pad');
const PAD_VELOCITY = 16;

function bounce(body: Body, factor: number): void {
  body.launch(PAD_VELOCITY * factor * body.strength);
}

/** It throws the player the way it faces and turns gravity to match, unless gravity already does. */
function flip(body: Body, object: EntityId): boolean {
  const facesUp = body.world.service(Nearby).look(object).pose.d >= 0;
  if (body.state.upsideDown === facesUp) return false;
  bounce(body, 0.8);
  return body.setUpsideDown(facesUp);
}

export const pads: readonly KindEntry[] = [
  pad(35, 'yellowPad', [25, 4], (body) => bounce(body, 1)),
  pad(140, 'pinkPad', [25, 5], (body) => bounce(body, body.state.mode === 'ship' ? 0.35 : 0.65)),
  pad(1332, 'redPad', [29, 7], (body) => {
    const { mode, mini } = body.state;
    bounce(body, mode === 'ship' ? (mini ? 0.95 : 0.63) : 1.25);
    body.state.overdriven = true;
  }),
  pad(67, 'bluePad', [25, 6], flip),
];
