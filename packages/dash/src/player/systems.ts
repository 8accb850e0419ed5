import { math, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { Avatar } from 'tickwork/triggers';
import { isPressClaimed } from '../trigger-host.ts';
import { Bodies, physicsTunables } from './body.ts';
import type { Body } from './body.ts';
import { collide, takeOrb } from './collide.ts';
import { Course, GROUND, Player, Usable } from './components.ts';
import { modeOf } from './modes/index.ts';
import { VERTICAL_RATE } from './modes/mode.ts';

const FRAMES_PER_SECOND = 60;

function press(body: Body): void {
  const { state } = body;
  state.holding = state.pressUnspent = true;
  if (state.nearOrb !== 0) takeOrb(body, state.nearOrb);
  else modeOf(body).press?.(body);
}

export const readButtons = system('readButtons', {
  stage: 'input',
  query: [Player],
  writes: [Player, Course, Usable],
  run({ world, entities, input, resource }) {
    const course = resource(Course);
    course.speed = course.nextSpeed;
    if (resource(Attempt).outcome !== 'running') return;
    for (const id of entities) {
      const body = world.service(Bodies).select(id);
      if (input.pressed('jump') && !isPressClaimed(world, id)) press(body);
      if (!input.held('jump')) body.state.holding = body.state.pressUnspent = false;
    }
  },
});

export const physics = system('physics', {
  stage: 'physics',
  query: [Player],
  writes: [Player, Course, Usable, Attempt, Transform, Avatar],
  tunables: physicsTunables,
  run({ world, entities, columns, resource, dt }) {
    if (resource(Attempt).outcome !== 'running') return;
    const frames = dt * FRAMES_PER_SECOND;
    for (const id of entities) {
      const body = world.service(Bodies).select(id);
      const { state } = body;
      state.previousY = state.y;
      modeOf(body).accelerate(body, frames);
      state.x += Math.fround(body.speed.run * body.tuning.speed * frames);
      state.y += Math.fround(state.velocity * frames * VERTICAL_RATE);
      collide(body);
      modeOf(body).turn(body, frames);

      const transform = columns(Transform);
      transform.x[id] = state.x;
      transform.y[id] = state.y - GROUND;
      transform.rotation[id] = state.rotation;
      const avatar = columns(Avatar);
      const row = world.rowOf(id, Avatar);
      avatar.width[row] = avatar.height[row] = body.halfSize * 2;
    }
  },
});

export const reachEnd = system('reachEnd', {
  stage: 'end',
  query: [Player],
  writes: [Attempt],
  run({ entities, columns, resource }) {
    const attempt = resource(Attempt);
    if (attempt.outcome !== 'running') return;
    attempt.progress = math.clamp(columns(Transform).x[entities[0]] / resource(Course).end, 0, 1);
    if (attempt.progress === 1) attempt.outcome = 'finished';
  },
});
