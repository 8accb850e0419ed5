import type { Gadget, KindEntry } from '../catalogue/kind.ts';
import type { Body } from '../player/body.ts';
import { family } from './gadget.ts';

function orb(id: number, name: string, use: Gadget['use']): KindEntry {
  return family('orb', true)(id, name, [36, 36], use);
}

function leap(body: Body, factor: number, shipFactor = factor): void {
  body.launch(body.jumpVelocity * (body.state.mode === 'ship' ? shipFactor : factor));
}

export const orbs: readonly KindEntry[] = [
  orb(36, 'yellowOrb', (body) => leap(body, 1)),
  orb(141, 'pinkOrb', (body) => leap(body, 0.72, 0.37)),
  orb(1333, 'redOrb', (body) => {
    leap(body, 1.38, body.state.mini ? 1.4 : 1);
    body.state.overdriven = true;
  }),
  orb(84, 'blueOrb', (body) => {
    leap(body, 0.8);
    body.setUpsideDown(!body.state.upsideDown);
  }),
  orb(1022, 'greenOrb', (body) => {
    body.setUpsideDown(!body.state.upsideDown);
    leap(body, 1, 0.7);
  }),
  orb(1330, 'blackOrb', (body) => {
    body.rise = body.state.mode === 'ship' ? -14 : -15;
    body.state.overdriven = true;
  }),
];
