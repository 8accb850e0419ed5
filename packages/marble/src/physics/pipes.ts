import { system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Ball } from '../state/balls.ts';
import { Pipe, PipeJoint } from '../state/objects.ts';
import { Position, Power } from '../state/things.ts';
import { Body, Direction } from './body.ts';

/** The inside of a pipe, as a share of its radius, and where a ball counts as rolling on it. */
const BORE = 0.97;
const ROLLING = 0.94;
/** How far from a soft end the outside of a pipe lets a ball through. */
const SOFT_LENGTH = 0.2;
/** A pipe this thin is a rail, whose ends do not stop a ball. */
const RAIL = 0.1;

const body = new Body();
const axis = new Direction();
const outwards = new Direction();
const nearby: EntityId[] = [];
/** Where the ball is, seen from the pipe that was last measured. */
const seen = { along: 0.5, length: 0.5, distance: 0.5, between: false };

/** Guides balls through pipes and their joints, and keeps others out. */
export const meetPipes = system('meetPipes', {
  stage: 'physics',
  query: [Ball],
  writes: [Position, Ball],
  tunables: { bounce: { value: 0.5, min: 0, max: 1 } },
  run({ world, entities, columns, tunables, dt }) {
    const pipes = world.query(Pipe).entities;
    const joints = world.query(PipeJoint).entities;
    if (pipes.length + joints.length === 0) return;
    const { piped, grounded } = columns(Ball);
    const { on } = columns(Power);
    for (const id of entities) {
      if (!on[id]) continue;
      body.read(world, id);
      findNearby(world, pipes);
      let inside = false;
      for (const pipe of nearby) inside ||= isInside(world, pipe);
      let rolls = false;
      for (const pipe of nearby) {
        if (isInside(world, pipe)) rolls = flowThrough(world, pipe, tunables.bounce, dt) || rolls;
        else if (!inside) keepOut(world, pipe, tunables.bounce);
      }
      let bend = inside ? 0 : meetJoints(world, joints, tunables.bounce);
      if (!inside && piped[id]) bend ||= findBareBend(world);
      if (bend) rolls = keepIn(bend, tunables.bounce);
      inside ||= bend > 0;
      if (inside || piped[id]) grounded[id] = Number(rolls);
      piped[id] = Number(inside);
      body.write(world, id);
    }
  },
});

function findNearby(world: World, pipes: readonly EntityId[]): void {
  const { x0, y0, x1, y1, radius } = world.columns(Pipe);
  const { on } = world.columns(Power);
  const { x, y } = body;
  if (nearby.length > 0) nearby.length = 0;
  for (const pipe of pipes) {
    const reach = radius[pipe] + body.radius;
    if (Math.abs(2 * x - x0[pipe] - x1[pipe]) > Math.abs(x1[pipe] - x0[pipe]) + 2 * reach) continue;
    if (Math.abs(2 * y - y0[pipe] - y1[pipe]) > Math.abs(y1[pipe] - y0[pipe]) + 2 * reach) continue;
    if (on[pipe]) nearby.push(pipe);
  }
}

/** Measures the ball against a pipe, for the functions below. */
function isInside(world: World, pipe: EntityId): boolean {
  const { x0, y0, z0, x1, y1, z1, radius } = world.columns(Pipe);
  const dx = body.x - x0[pipe];
  const dy = body.y - y0[pipe];
  const dz = body.z - z0[pipe];
  seen.length = axis.aim(x1[pipe] - x0[pipe], y1[pipe] - y0[pipe], z1[pipe] - z0[pipe]);
  const along = Math.max(0, Math.min(seen.length, dx * axis.x + dy * axis.y + dz * axis.z));
  seen.along = along;
  seen.between = along > 0 && along < seen.length;
  seen.distance = outwards.aim(dx - along * axis.x, dy - along * axis.y, dz - along * axis.z);
  return seen.between && seen.distance < radius[pipe];
}

/** Holds the ball within a round wall. Returns whether it lies on the bottom. */
function keepIn(radius: number, bounce: number): boolean {
  const room = Math.max(0, radius * BORE - body.radius);
  const rolls = outwards.z < 0 && seen.distance > radius * ROLLING - body.radius;
  if (seen.distance > room) {
    outwards.aim(-outwards.x, -outwards.y, -outwards.z);
    body.rebound(outwards, seen.distance - room, bounce);
  }
  return rolls;
}

function flowThrough(world: World, pipe: EntityId, bounce: number, dt: number): boolean {
  const { radius, windForward, windBackward } = world.columns(Pipe);
  const rolls = keepIn(radius[pipe], bounce);
  body.push(axis, (body.approach(axis) < 0 ? windForward : windBackward)[pipe] * dt);
  return rolls;
}

function keepOut(world: World, pipe: EntityId, bounce: number): void {
  const { radius, softEnter, softExit } = world.columns(Pipe);
  const { distance, along, length, between } = seen;
  if (radius[pipe] > RAIL && radius[pipe] < body.radius && distance < body.radius) {
    body.rebound(outwards, body.radius - distance, bounce);
    return;
  }
  const overlap = radius[pipe] + body.radius - distance;
  if (!between || overlap <= 0) return;
  if (softEnter[pipe] && along < SOFT_LENGTH) return;
  if (softExit[pipe] && along > length - SOFT_LENGTH) return;
  body.rebound(outwards, overlap, bounce);
}

/** The radius of the joint that the ball is in, measured. Or 0, after bouncing it off any it touches. */
function meetJoints(world: World, joints: readonly EntityId[], bounce: number): number {
  const { x, y, z } = world.columns(Position);
  const { radius } = world.columns(PipeJoint);
  const { on } = world.columns(Power);
  for (const joint of joints) {
    const reach = radius[joint] + body.radius;
    if (Math.abs(body.x - x[joint]) > reach || !on[joint]) continue;
    seen.distance = outwards.aim(body.x - x[joint], body.y - y[joint], body.z - z[joint]);
    if (seen.distance < radius[joint]) return radius[joint];
    if (seen.distance < reach) body.rebound(outwards, reach - seen.distance, bounce);
  }
  return 0;
}

/**
 * Two pipes that meet at an angle with no joint leave a gap on the outside of the bend. Returns their
 * radius if the ball is there, measured from where they meet, or else 0.
 */
function findBareBend(world: World): number {
  const { radius } = world.columns(Pipe);
  let ends = 0;
  for (const pipe of nearby) {
    isInside(world, pipe);
    if (seen.distance < radius[pipe] && ++ends === 2) return radius[pipe];
  }
  return 0;
}
