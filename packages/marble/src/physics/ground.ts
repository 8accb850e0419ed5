import { math, system } from 'tickwork';
import type { Columns, EntityId, World } from 'tickwork';
import { crash, kill, show } from '../rules/fate.ts';
import { Ball, Mods, Underfoot } from '../state/balls.ts';
import { Position, Power } from '../state/things.ts';
import { cellFlags } from '../terrain/cells.ts';
import { Terrain } from '../terrain/terrain.ts';
import { Body, Direction } from './body.ts';
import { Contacts } from './contacts.ts';
import { hitWall, QUIETEST_BUMP, SPRUNG_IMPACT } from './move.ts';
import { dent } from './trampolines.ts';

const share = { min: 0, max: 1 } as const;

/** How far velocity and spin move towards each other in a landing. */
const SKID = { velocity: 0.2, spin: 0.4 };
/** What a landing in sand leaves of a ball's speed. */
const SAND_KEPT = 0.5;

const body = new Body();
const normal = new Direction();
const contacts = new Contacts();

/** Rests balls on the ground, or bounces them off it, and notes what they roll on. */
export const meetGround = system('meetGround', {
  stage: 'physics',
  query: [Ball],
  writes: [Position, Ball, Underfoot],
  tunables: {
    steepest: { value: 0.35, ...share, doc: 'A face whose normal has a lower z is a wall.' },
    escape: { value: 2, min: 0, max: 10, doc: 'A slower rebound does not leave the ground.' },
    softImpact: { value: 0.4, ...share, doc: 'What counts of an impact on sand or a trampoline.' },
    sandBounce: { value: 0.1, ...share },
    trampolineBounce: { value: 0.6, min: 0, max: 2, doc: "Added to the ball's own." },
    takeOff: { value: 4, min: 0, max: 500, doc: 'How quickly a climb becomes upward momentum.' },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { grounded, piped, floor } = columns(Ball);
    const { on } = columns(Power);
    const underfoot = columns(Underfoot);
    const terrain = world.service(Terrain);
    for (const id of entities) {
      if (!on[id]) continue;
      contacts.clear();
      if (piped[id]) {
        noteUnderfoot(underfoot, id);
        continue;
      }
      body.read(world, id);
      const ground = terrain.heightAt(body.x, body.y);
      if (ground > body.z) body.z = ground + body.radius / 2;
      contacts.find(terrain, body, tunables.steepest);

      const braced = contacts.cliffOverlap > 0;
      if (braced) meetCliff(world, id);
      const touches = contacts.gap <= 0;
      if (touches) {
        body.z -= contacts.gap;
        if (grounded[id]) follow(tunables.takeOff * dt, dt);
        else grounded[id] = Number(land(world, id));
        if (terrain.flags.values[contacts.cell] & cellFlags.kill) kill(world, id, 'kill');
      } else if (contacts.gap === Infinity) {
        // Wedged between cliffs, it has something to push against.
        grounded[id] = Number(braced && body.vz > -QUIETEST_BUMP / 4 && body.vz <= 0);
      }
      if (!grounded[id]) contacts.clear();
      noteUnderfoot(underfoot, id);
      floor[id] = braced ? terrain.heightAt(body.x, body.y) : ground;
      body.write(world, id);
    }
  },
});

function noteUnderfoot(underfoot: Columns<typeof Underfoot.fields>, id: EntityId): void {
  underfoot.ice[id] = contacts.ice;
  underfoot.acid[id] = contacts.acid;
  underfoot.sand[id] = contacts.sand;
  underfoot.track[id] = contacts.track;
  underfoot.slopeX[id] = contacts.slopeX;
  underfoot.slopeY[id] = contacts.slopeY;
  underfoot.flowX[id] = contacts.flowX;
  underfoot.flowY[id] = contacts.flowY;
  underfoot.trackX[id] = contacts.trackX;
  underfoot.trackY[id] = contacts.trackY;
}

/** A cliff bounces a ball as a wall does, and lets it slide down. It never throws it upwards. */
function meetCliff(world: World, id: EntityId): void {
  const { cliff, cliffOverlap } = contacts;
  const { vz } = body;
  body.shift(cliff, cliffOverlap);
  normal.aim(cliff.x, cliff.y, 0);
  if (normal.z === 0 && cliff.z < Math.SQRT1_2) hitWall(world, id, body, normal, 0);
  const speed = body.approach(cliff);
  body.rebound(cliff, 0, 0);
  body.vz = Math.min(body.vz, Math.max(vz, 0));
  if (speed > QUIETEST_BUMP) crash(world, id, speed / 2);
}

/** How fast the slope under the ball lifts it. */
function climbRate(): number {
  return body.vx * contacts.slopeX + body.vy * contacts.slopeY;
}

/** A rolling ball sinks as fast as the ground does. It takes up a slope's climb, but not a step's. */
function follow(uptake: number, dt: number): void {
  const needed = body.vz - contacts.gap / dt;
  const climb = climbRate();
  if (needed <= 0 || climb <= 0) {
    body.vz = Math.min(needed, Math.max(body.vz, 0));
    return;
  }
  const { slopeX, slopeY } = contacts;
  const most = climb / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
  body.vz = Math.min(needed, math.lerp(Math.max(body.vz, 0), most, uptake));
}

/** The impact and the bounce of a ball that comes out of the air. Returns whether it stays down. */
function land(world: World, id: EntityId): boolean {
  const { escape, softImpact, sandBounce, trampolineBounce } = world.tunablesOf(meetGround);
  const { spinX, spinY, bounce } = world.columns(Ball);
  const { sand, acid, trampoline } = contacts;
  normal.aim(-contacts.slopeX, -contacts.slopeY, 1);
  const speed = body.approach(normal);
  // It has brushed an edge on its way up.
  if (speed <= 0) return false;

  body.vx = math.lerp(body.vx, spinX[id], SKID.velocity);
  body.vy = math.lerp(body.vy, spinY[id], SKID.velocity);
  spinX[id] = math.lerp(spinX[id], body.vx, SKID.spin);
  spinY[id] = math.lerp(spinY[id], body.vy, SKID.spin);
  const springiness = math.lerp(bounce[id] * (1 - acid), sandBounce, sand);
  body.rebound(normal, 0, springiness + trampoline * trampolineBounce);
  const kept = math.lerp(1, SAND_KEPT, sand);
  body.vx *= kept;
  body.vy *= kept;
  body.vz *= kept;

  if (speed > QUIETEST_BUMP) {
    show(world, trampoline ? 'trampoline' : sand ? 'sandSpray' : 'bump', id, speed);
    const { radius } = body;
    if (trampoline) body.z -= dent(world, contacts.cell, speed * radius * radius * radius);
    const softened = speed * math.lerp(1, softImpact, Math.max(sand, trampoline));
    crash(world, id, world.columns(Mods).jump[id] ? softened * SPRUNG_IMPACT : softened);
  }
  if (-body.approach(normal) > escape) return false;
  body.vz = climbRate() * normal.z;
  return true;
}
