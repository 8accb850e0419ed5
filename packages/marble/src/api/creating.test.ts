import { expect } from 'vitest';
import { Mods } from '../state/balls.ts';
import { Perished, Track } from '../state/game.ts';
import { Pipe, PipeJoint, Sign } from '../state/objects.ts';
import { Position } from '../state/things.ts';
import { testEachFunction } from '../testing/api-cases.ts';
import { constants as c } from './constants.ts';
import { creating } from './creating.ts';

/** Drops the player into a pipe that runs east at a height of 3. */
function enterPipe({ api, player, world, roll }) {
  api.setPosition(player, 10.5, 10, 3);
  world.step();
  roll(3);
}

testEachFunction(creating, {
  player({ api, ball }) {
    expect(ball(api.player())).toMatchObject({ x: 10.5, radius: 0.3, bounce: 0.7, crashLimit: 7 });
  },
  newMrBlack({ api, ball, run }) {
    const [near, far] = [api.newMrBlack(14, 10), api.newMrBlack(10, 16)];
    expect(ball(near)).toMatchObject({
      x: 14.5,
      z: 0.4,
      radius: 0.4,
      acceleration: 4,
      bounce: 0.8,
    });
    run(0.5);
    expect(ball(near).vx).toBeLessThan(-0.5);
    expect(ball(far).y).toBe(16.5);
  },
  newBaby({ api, ball, world, standing, run }) {
    const baby = api.newBaby(12, 10);
    world.step();
    expect(ball(baby)).toMatchObject({ radius: 0.1, acceleration: 1, crashLimit: 3 });
    expect(ball(baby).driveX).toBeCloseTo(1, 1);
    expect(world.get(baby, Mods).dizzy).toBe(-1);
    api.setPosition(baby, 20, 20, 1.5);
    run(0.8);
    expect(standing).toMatchObject({ score: 50, timeLeft: 123 });
  },
  addTeleport({ api, ball, roll, until }) {
    api.addTeleport(12, 10, 20, 25, 0.3);
    roll(3);
    until(() => ball().y > 11);
    expect(ball()).toMatchObject({ x: 20.5, y: 25.5, z: 0.3 });
    expect(ball().vx).toBeGreaterThan(2);
  },
  addBird({ api, world, survives, run }) {
    const passing = api.addBird(3, 3, 3, 4, 0.5, 1);
    run(0.5);
    expect(world.get(passing, Position).y).toBeCloseTo(4, 6);
    run(0.75);
    expect(world.get(passing, Position)).toEqual({ x: 3.5, y: 3.5, z: 0.5 });
    api.addBird(14, 10, 5, 10, 0.4, 2);
    expect(survives()).toBeCloseTo((4 - Math.sqrt(0.6 * 0.6 - 0.2 * 0.2)) / 2, 2);
  },
  addFlag({ api, player, world, standing }) {
    api.addFlag(10, 10, 250, true, 0.1);
    api.addFlag(10, 10, -50, false, 0.1);
    api.setScore(100);
    api.setPosition(player, 10, 10, 2);
    world.step();
    expect(standing.score).toBe(50);
    world.step(600);
    expect(standing.score).toBe(300);
  },
  addCactus({ api, player, world, roll, run, survives, standing }) {
    const first = api.addCactus(12, 10, 0.3);
    api.setModtime(player, c.modSpike, 1);
    api.addCactus(14, 10, 0.3);
    roll(3);
    run(0.9);
    expect(standing.score).toBe(100);
    expect(survives()).toBeLessThan(2);
    run(0.9);
    expect(world.isEnabled(first)).toBe(false);
  },
  addSpike({ api, survives, roll, run, ball }) {
    api.addSpike(12, 10, 0, 0.6);
    roll(3);
    run(0.7);
    expect(ball().vx).toBeLessThan(0);
    run(6);
    api.addSpike(ball().x - 0.5, 10, 0.5, 0);
    expect(survives()).toBeCloseTo(0.84, 1);
  },
  addSidespike({ api, survives, heard }) {
    const deaths = heard(Perished);
    // From the far side of the next cell, it does not reach. From the near side, it points away.
    api.addSidespike(11.3, 10, 1, 0, 2);
    api.addSidespike(11, 10, 1, 0, 1);
    expect(survives(1)).toBe(Infinity);
    api.addSidespike(10, 9.6, 0.5, 0, 3);
    expect(survives()).toBeCloseTo(0.92, 1);
    expect(deaths[0].cause).toBe('hazard');
  },
  addGoal({ api, world, roll, until, ball, attempt, standing }) {
    api.addGoal(12, 10, true, 'second');
    roll(2);
    until(() => attempt.outcome === 'finished');
    expect(ball().x).toBeCloseTo(12.5 - Math.sqrt(0.5 * 0.5 - 0.3 * 0.3), 2);
    expect(world.resource(Track).next).toBe('second');
    expect(standing.score).toBe(3 * 100 + 2 * 250 + 500);
  },
  sign({ api, world, run }) {
    const [brief, lasting] = [
      api.sign('Hello', 2, 30, 1, 3, 4),
      api.sign('Stay', 1, 0, -1, 3, 4, 7),
    ];
    expect(world.get(brief, Sign)).toMatchObject({ text: 'Hello', scale: 2, spin: 30 });
    expect([brief, lasting].map((sign) => world.get(sign, Position).z)).toEqual([2, 7]);
    run(1.1);
    expect(world.query(Sign).entities).toEqual([world.idOf(lasting)]);
  },
  addModpill({ api, player, world, run }) {
    api.addModpill(10, 10, c.modSpeed, 10, 2);
    api.addModpill(10, 10, c.modJump, 5, 0);
    run(2.5);
    expect(world.get(player, Mods).speed).toBeCloseTo(17.5, 1);
    expect(world.get(player, Mods).jump).toBeCloseTo(2.5, 1);
  },
  forcefield({ api, roll, run, ball, attempt }) {
    api.forcefield(12, 8, 0, 0, 4, 0, 1, c.ffBounce1 + c.ffKill2);
    api.forcefield(11, 8, 0, 0, 4, 0, 1, c.ffKill2);
    api.forcefield(11.2, 8, 0.7, 0, 4, 0, 1, c.ffKill);
    roll(3);
    run(0.66);
    expect(ball().vx).toBeLessThan(0);
    expect(attempt.outcome).toBe('running');
    run(0.3);
    api.setPosition(api.player(), 11.35, 10);
    roll(-1);
    run(0.2);
    expect(attempt.outcome).toBe('died');
  },
  switch({ api, player, world }) {
    const calls = [];
    api.switch(
      12,
      10,
      () => calls.push('on'),
      () => calls.push('off'),
    );
    for (const x of [11.4, 11.5, 12, 13, 12]) {
      api.setPosition(player, x, 10);
      world.step();
      calls.push(x);
    }
    expect(calls).toEqual([11.4, 'off', 11.5, 12, 13, 'on', 12]);
  },
  pipe(rig) {
    rig.api.pipe(10, 10, 3, 14, 10, 3, 0.4);
    enterPipe(rig);
    rig.run(1);
    expect(rig.ball()).toMatchObject({ piped: true, grounded: true });
    expect(rig.ball().z).toBeCloseTo(3 - (0.4 * 0.97 - 0.3), 2);
    rig.until(() => !rig.ball().piped);
    expect(rig.ball().x).toBeCloseTo(14.5, 1);
  },
  pipeConnector({ api, player, run, ball }) {
    api.pipeConnector(10, 10, 3, 0.5);
    api.setPosition(player, 10, 10, 3);
    run(1);
    expect(ball().z).toBeCloseTo(3 - (0.5 * 0.97 - 0.3), 2);
  },
  multiPipe(rig) {
    const { api, world } = rig;
    const points = [
      [10, 10, 3],
      [12, 10, 3],
      [14, 12, 2],
      [14, 16, 1],
    ];
    const made = api.multiPipe(points, 0.4, true);
    expect(made.map((each) => world.has(each, PipeJoint))).toEqual([
      false,
      true,
      false,
      true,
      false,
    ]);
    enterPipe(rig);
    rig.until(() => !rig.ball().piped);
    expect(rig.ball().y).toBeCloseTo(16.5, 0);
    expect(api.multiPipe(points, 0.4, false).map((each) => world.has(each, Pipe))).toEqual([
      true,
      true,
      true,
    ]);
  },
  diamond({ api, world, roll, run, until, ball, attempt }) {
    api.diamond(12, 10);
    api.diamond(13, 10, 5);
    roll(4);
    run(1.5);
    world.setInput('giveUp', true);
    world.step();
    until(() => attempt.outcome === 'running');
    expect(ball()).toMatchObject({ x: 12.5, y: 10.5, vx: 0 });
  },
  fountain({ api, until, ball }) {
    api.fountain(10, 10, 0.2, 0.04, 0.2, 400);
    expect(until(() => ball().z > 1)).toBeLessThan(1);
  },
});
