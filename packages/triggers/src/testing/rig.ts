import { expect } from 'vitest';
import { createWorld, plugin, Problem } from 'tickwork';
import { Groups, inGroups, Palette, Pose, Poses, Transform } from 'tickwork/scene';
import { Avatar, placeTrigger, trigger, triggers } from '../index.ts';

/**
 * A small world for testing triggers, at 100 ticks a second with player 1 standing at the origin.
 * A trigger placed at or left of the player fires late in the next tick, so what it starts first
 * acts in the tick after.
 */
export function createRig({ tickRate = 100, seed = 1, plugins = [] } = {}) {
  const buttons = plugin('buttons', { actions: ['jump', 'jump2'] });
  const world = createWorld({ tickRate, seed, plugins: [triggers, buttons, ...plugins] });
  const player = world.spawn(Transform, Avatar({ action: 'jump' }));

  /** `[label, tick]` for each firing of a probe. */
  const log = [];
  const probe = trigger('probe', {
    doc: 'Logs its firing.',
    fields: { label: 'text', id: { type: 'i32', refers: 'group' } },
    fire: ({ label, id }) => void log.push([label || id, world.tick]),
  });
  const problems = [];
  world.on(Problem, ({ message }) => problems.push(message));

  return {
    world,
    player,
    log,
    problems,
    probe,
    groups: world.service(Groups),
    place: (values, placement) => placeTrigger(world, values, placement),
    /** A trigger that fires whenever its group is spawned. */
    inGroup: (group, values, placement = {}) =>
      placeTrigger(world, values, { by: 'spawn', multi: true, groups: [group], ...placement }),
    /** Places triggers under the player and runs the tick that fires them. */
    fire(...all) {
      for (const values of all) placeTrigger(world, values, { x: -1e6 });
      world.step();
    },
    object: (transform, ...groups) =>
      world.idOf(world.spawn(Transform(transform), inGroups(world, ...groups))),
    walkTo: (x, y = 0) => world.set(player, Transform, { x, y }),
    poseOf: (id) => world.service(Poses).read(id, new Pose()),
    /** Red, green and blue from 0 to 255. */
    colorOf(channel) {
      const { red, green, blue } = world.service(Palette).refresh().of(channel);
      return [red, green, blue].map((part) => Math.round(part * 255));
    },
  };
}

/** For `toMatchObject`: these numbers, to two decimal places. */
export function near(values) {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, expect.closeTo(value as number)]),
  );
}
