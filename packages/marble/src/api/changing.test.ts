import { expect } from 'vitest';
import { Ball } from '../state/balls.ts';
import { Paint, Position } from '../state/things.ts';
import { testEachFunction } from '../testing/api-cases.ts';
import { changing } from './changing.ts';
import { constants as c } from './constants.ts';

function colorCase(method, part) {
  return ({ api, player, world }) => {
    expect(api[method](player, 1, 0.5, 0, 0.25)).toBe(player);
    expect(world.get(player, Paint)).toMatchObject({ [part]: '#ff8000', [`${part}Alpha`]: 0.25 });
    api[method](player, 2, -1, 1);
    expect(world.get(player, Paint)).toMatchObject({ [part]: '#ff00ff', [`${part}Alpha`]: 1 });
  };
}

/** Breaks an opponent by dropping it. */
function drop({ api, run }, ball) {
  api.setPosition(ball, 25, 25, 4);
  run(0.98);
}

testEachFunction(changing, {
  setPosition({ api, player, world, standing }) {
    const flag = api.addFlag(3, 3, 10, true, 0.1);
    api.setPosition(player, 20, 21);
    api.setPosition(flag, 20, 21);
    world.step();
    expect(standing.score).toBe(10);
    api.setPosition(player, 1, 2, 3);
    expect(world.get(player, Position)).toEqual({ x: 1.5, y: 2.5, z: 3 });
  },
  getPositionX({ api, player, roll, run, ball }) {
    roll(1);
    run(0.5);
    expect(api.getPositionX(player)).toBe(ball().x - 0.5);
  },
  getPositionY({ api }) {
    expect(api.getPositionY(api.addCactus(3, 4.25, 1))).toBe(4.25);
  },
  getPositionZ({ api }) {
    expect(api.getPositionZ(api.diamond(3, 4))).toBe(0.4);
  },
  setModtime({ api, player, steer, run, ball }) {
    api.setModtime(player, c.modFrozen, 0.5);
    steer(1, 0);
    run(0.49);
    expect(ball().x).toBe(10.5);
    run(0.2);
    expect(ball().x).toBeGreaterThan(10.5);
  },
  setAcceleration({ api, player, run, ball }) {
    const [usual, quick] = [api.newMrBlack(14, 10), api.setAcceleration(api.newMrBlack(6, 10), 8)];
    run(0.3);
    expect(ball(quick).vx / ball(usual).vx).toBeCloseTo(-2, 2);
    expect(api.setAcceleration(player, 8)).toBe(false);
  },
  setHorizon({ api, run, ball }) {
    const [keen, blind] = [
      api.setHorizon(api.newMrBlack(20, 10), 11),
      api.setHorizon(api.newMrBlack(8, 10), 1),
    ];
    run(0.3);
    expect([ball(keen).vx < 0, ball(blind).vx]).toEqual([true, 0]);
  },
  setPrimaryColor: colorCase('setPrimaryColor', 'primary'),
  setSecondaryColor: colorCase('setSecondaryColor', 'secondary'),
  setSpecularColor: colorCase('setSpecularColor', 'specular'),
  setFlag({ api, player, world, run, ball }) {
    api.setCellHeights(5, 0, 9, 5, -2, -2, -2, -2);
    const [level, diving] = [1, 2].map((y) => api.addBird(4, y, 9, y, 0.5, 2));
    api.setFlag(level, c.birdConstantHeight, true);
    run(1);
    expect([level, diving].map((bird) => world.get(bird, Position).z)).toEqual([0.5, -1.5]);

    // The player lies against the outside of both ends of a very short pipe.
    const pipe = api.pipe(9.9, 10.5, 0.3, 10.3, 10.5, 0.3, 0.4);
    api.setFlag(pipe, c.softEnter, true);
    world.step();
    api.setPosition(player, 10.2, 10);
    api.setFlag(pipe, c.softExit, true);
    world.step();
    expect(ball().y).toBe(10.5);
    api.setFlag(pipe, c.softExit, false);
    world.step();
    expect(ball().y).toBeCloseTo(10.3, 3);
  },
  setWind({ api, player, world, run, ball }) {
    const pipe = api.setWind(api.pipe(10, 10, 1, 10, 10, 9, 0.4), 12, 12);
    api.setPosition(player, 10, 10, 3);
    run(0.5);
    expect(ball().vz).toBeCloseTo(2, 1);
    api.setWind(pipe, 0, 8);
    world.set(player, Ball, { vz: -1 });
    run(0.5);
    expect(ball().vz).toBeCloseTo(-1, 1);
  },
  setSpeed({ api, run, terrain, survives }) {
    api.setSpeed(api.addCyclicPlatform(3, 3, 3, 3, 0, 3, 0, 1), 0.25);
    run(1);
    expect(terrain.heightAt(3.5, 3.5)).toBeCloseTo(2, 3);
    api.setSpeed(api.addSpike(10, 10, 0.01, 0), 2);
    expect(survives()).toBeCloseTo(0.21, 1);
  },
  setTexture({ api, player, world }) {
    api.setTexture(player, 'track.png');
    expect(world.get(player, Paint).texture).toBe('track.png');
  },
  setFountainStrength({ api, player, run, ball }) {
    const fountain = api.setFountainStrength(api.fountain(10, 10, 0.2, 0, 0, 400), 0);
    run(0.2);
    expect(ball().vz).toBeCloseTo(0, 9);
    api.setFountainStrength(fountain, 400);
    run(0.2);
    expect(ball().vz).toBeGreaterThan(1);
    expect(() => api.setFountainStrength(player, 1)).toThrow('not a fountain');
  },
  setFountainVelocity({ api, run, ball }) {
    api.setFountainVelocity(api.fountain(10, 10, 0.2, 0, 0, 400), 0, -0.2, 0);
    run(0.5);
    expect(ball().x).toBe(10.5);
    expect(ball().y).toBeLessThan(10);
  },
  scoreOnDeath(rig) {
    const black = rig.api.newMrBlack(25, 25);
    rig.api.scoreOnDeath(black, 777);
    drop(rig, black);
    expect(rig.standing.score).toBe(777);
  },
  timeOnDeath(rig) {
    const black = rig.api.newMrBlack(25, 25);
    rig.api.timeOnDeath(black, 30);
    drop(rig, black);
    expect(rig.standing).toMatchObject({ score: 100, timeLeft: 150 });
  },
  defaultOnDeath(rig) {
    const { api, standing, world } = rig;
    const earlier = api.newMrBlack(20, 25);
    api.defaultOnDeath(c.scoreBlack, 7, 9);
    drop(rig, api.newMrBlack(25, 25));
    expect(standing).toMatchObject({ score: 7, timeLeft: 129 });
    drop(rig, earlier);
    expect(standing.score).toBe(107);
    api.defaultOnDeath(c.scorePlayer, -7, 0);
    world.setInput('giveUp', true);
    world.step();
    expect(standing).toMatchObject({ score: 100, timeLeft: 128 });
  },
});
