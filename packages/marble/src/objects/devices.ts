import { system } from 'tickwork';
import type { World } from 'tickwork';
import { isPlaying, playerOf, retire, show } from '../rules/fate.ts';
import { setDown } from '../rules/player.ts';
import { Ball } from '../state/balls.ts';
import { Callbacks } from '../state/callbacks.ts';
import { Outlook } from '../state/game.ts';
import { Fountain, Lever, Lookout, Teleport, Zone } from '../state/objects.ts';
import { Position, Power, Wired } from '../state/things.ts';
import { stand, touches } from './pickups.ts';

/** Switches each member of a group off if it is on, and on if it is off. */
function toggleGroup(world: World, group: number): void {
  if (group === 0) return;
  const { on } = world.columns(Power);
  for (const id of world.query(Wired).entities) {
    if (world.get(id, Wired).groups.includes(group)) on[id] ^= 1;
  }
}

/** A switch flips each time that the player comes to it. */
export const flipSwitches = system('flipSwitches', {
  stage: 'react',
  query: [Lever],
  writes: [Lever, Power],
  tunables: { reach: { value: 0.3, min: 0, max: 5 } },
  run({ world, entities, columns, tunables }) {
    if (!isPlaying(world)) return;
    const { touched, target } = columns(Lever);
    const { on } = columns(Power);
    for (const id of entities) {
      const wasTouched = touched[id];
      touched[id] = Number(touches(world, playerOf(world), id, tunables.reach));
      if (wasTouched || !touched[id]) continue;
      on[id] ^= 1;
      world.service(Callbacks).notify(id, on[id] ? 'on' : 'off');
      toggleGroup(world, target[id]);
      show(world, 'switch', id);
    }
  },
});

/** Zones notice the player coming, staying and going. */
export const watchZones = system('watchZones', {
  stage: 'react',
  query: [Zone],
  writes: [Zone, Power, Outlook],
  run({ world, entities, columns, resource }) {
    const { x, y } = columns(Position);
    const { radius, occupied, once, target } = columns(Zone);
    const { on } = columns(Power);
    const player = playerOf(world);
    for (const id of entities) {
      const dx = x[player] - x[id];
      const dy = y[player] - y[id];
      const inside = dx * dx + dy * dy < radius[id] * radius[id];
      if (!on[id] || !(inside || occupied[id])) continue;
      const callbacks = world.service(Callbacks);
      if (!inside) callbacks.notify(id, 'leave');
      else if (!occupied[id]) {
        callbacks.notify(id, 'enter');
        toggleGroup(world, target[id]);
        if (world.has(id, Lookout)) {
          const { turn, tilt } = world.get(id, Lookout);
          Object.assign(resource(Outlook), { wantedTurn: turn, wantedTilt: tilt });
        }
        if (once[id]) retire(world, id);
      }
      if (inside) callbacks.notify(id, 'inside');
      occupied[id] = Number(inside);
    }
  },
});

/** A teleport sends the player on at the same speed. */
export const useTeleports = system('useTeleports', {
  stage: 'react',
  query: [Teleport],
  writes: [Position, Ball],
  run({ world, entities, columns }) {
    stand(world, entities);
    if (!isPlaying(world)) return;
    const { toX, toY, radius } = columns(Teleport);
    const player = playerOf(world);
    for (const id of entities) {
      if (!columns(Power).on[id] || !touches(world, player, id, radius[id])) continue;
      setDown(world, player, toX[id], toY[id]);
      show(world, 'teleport', player);
      return;
    }
  },
});

/** A fountain pushes the player along its jet, the harder the nearer. */
export const pushWithFountains = system('pushWithFountains', {
  stage: 'react',
  query: [Fountain],
  writes: [Ball],
  tunables: {
    reach: { value: 0.2, min: 0, max: 5 },
    push: { value: 5 / 3, min: 0, max: 10, doc: "Times the jet's speed, strength and overlap." },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { x, y, z } = columns(Position);
    const jet = columns(Fountain);
    const { vx, vy, vz, radius } = columns(Ball);
    const player = playerOf(world);
    for (const id of entities) {
      const dx = x[player] - x[id];
      const dy = y[player] - y[id];
      const dz = z[player] - z[id];
      const overlap = radius[player] + tunables.reach - Math.sqrt(dx * dx + dy * dy + dz * dz);
      if (overlap <= 0 || jet.strength[id] <= 0 || !columns(Power).on[id]) continue;
      const push = jet.strength[id] * overlap * tunables.push * dt;
      vx[player] += jet.vx[id] * push;
      vy[player] += jet.vy[id] * push;
      vz[player] += jet.vz[id] * push;
    }
  },
});
