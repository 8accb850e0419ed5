import { service, system } from 'tickwork';
import { Fate } from '../rules/death.ts';
import { isRunning } from '../rules/logic.ts';

/** Seconds since a wall last struck. An app stops the ticks at a death, so frames count them. */
export const Aftermath = service('Aftermath', () => ({ sinceHit: Infinity, sinceDeath: -1 }));

/** Keeps `Aftermath` up to date. */
export const timeAftermath = system('timeAftermath', {
  stage: 'animate',
  run({ world, resource, dt }) {
    const aftermath = world.service(Aftermath);
    const { lastHit } = resource(Fate);
    const sinceHit = lastHit < 0 ? Infinity : (world.tick - lastHit) / world.tickRate;
    aftermath.sinceDeath = isRunning(world) ? -1 : Math.max(aftermath.sinceDeath, 0) + dt;
    aftermath.sinceHit = isRunning(world) ? sinceHit : aftermath.sinceDeath;
  },
});
