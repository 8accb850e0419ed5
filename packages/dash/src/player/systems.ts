import { math, system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { Avatar, Playhead } from 'tickwork/triggers';
import { Usable } from '../gadgets/components.ts';
import { openOrbs } from '../gadgets/use.ts';
import { playerParts } from './body.ts';
import { readButtonsOf } from './buttons.ts';
import { collide } from './collision/collide.ts';
import { Course, Player } from './components.ts';
import { Corridor, fitCorridor } from './corridor.ts';
import { move } from './move.ts';
import { Players } from './players.ts';
import { speeds } from './speeds.ts';
import { startSpin, turn } from './spin.ts';
import { physicsTunables } from './tunables.ts';

const FRAMES_PER_SECOND = 60;

export const readButtons = system('readButtons', {
  stage: 'input',
  after: ['pressBlocks'],
  query: [Player],
  writes: [...playerParts, Course, Usable, Transform, Avatar],
  run({ world, resource, dt }) {
    if (resource(Attempt).outcome !== 'running') return;
    const roster = world.service(Players);
    const { first, second, active } = roster;
    const { course } = first;
    first.frames = second.frames = Math.fround(dt * FRAMES_PER_SECOND);
    course.time += Math.fround(dt);
    if (course.speed !== course.nextSpeed) {
      course.speed = course.nextSpeed;
      for (const body of active) if (body.is('ball')) startSpin(body);
    }
    for (const body of active) {
      // A tool may have edited the player between ticks.
      body.refresh();
      readButtonsOf(body);
      if (body.buttons.pressedAt === world.tick) roster.publish(body);
    }
  },
});

export const physics = system('physics', {
  stage: 'physics',
  query: [Player],
  writes: [...playerParts, Course, Corridor, Usable, Attempt, Transform, Avatar, Playhead],
  tunables: physicsTunables,
  run({ world, resource }) {
    if (resource(Attempt).outcome !== 'running') return;
    const roster = world.service(Players);
    const { course, settings } = roster.first;
    fitCorridor(roster.first);
    for (const body of roster.active) {
      if (body.number === 2 && !course.dual) break;
      move(body);
      openOrbs(body);
      collide(body);
      roster.publish(body);
    }
    if (course.second !== 0 && !course.dual) {
      world.destroy(course.second);
      course.second = 0;
    }
    // With no running to measure, a platformer's triggers go by the clock.
    if (settings.platformer)
      resource(Playhead).x = course.time * speeds['1x'].run * FRAMES_PER_SECOND;
  },
});

export const turnPlayers = system('turnPlayers', {
  stage: 'end',
  query: [Player],
  writes: [Player, Transform],
  run({ world, resource, columns }) {
    if (resource(Attempt).outcome !== 'running') return;
    for (const body of world.service(Players).active) {
      turn(body);
      columns(Transform).rotation[body.id] = body.state.rotation;
    }
  },
});

export const reachEnd = system('reachEnd', {
  stage: 'end',
  query: [Player],
  writes: [Attempt],
  run({ world, resource }) {
    const attempt = resource(Attempt);
    const { state, course, settings } = world.service(Players).first;
    if (attempt.outcome !== 'running' || settings.platformer) return;
    attempt.progress = math.clamp(state.x / course.end, 0, 1);
    if (attempt.progress === 1) attempt.outcome = 'finished';
  },
});
