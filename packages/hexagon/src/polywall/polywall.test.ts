import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createWorld, plugin, system, UsageError } from 'tickwork';
import { motion, sawtoothSlider, targetSlider } from 'tickwork/motion';
import { rgba } from '../rules/color.ts';
import { CustomWall, isCustomWall, PreviousCorners } from '../rules/custom-walls.ts';
import { Palette, Rules } from '../rules/state.ts';
import { PolyNode } from './components.ts';
import { freezeAllWallParametersUponCreation, polyWall } from './layer.ts';
import { unchanged } from './parameters/transformation.ts';
import { MOST_ANCESTORS } from './tree.ts';

function setUp(plugins = []) {
  const world = createWorld({ plugins: [motion, ...plugins] });
  const root = polyWall(world).new();
  return { world, root, quad: (wall) => world.get(wall.handle, CustomWall) };
}

const double = (corner) => void (corner.radius *= 2);

describe('layers', () => {
  test('are listed by index, whatever order they come and go in', () => {
    const step = fc.tuple(fc.boolean(), fc.integer({ min: -3, max: 6 }));
    const property = fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const { world, root } = setUp();
      const held = new Set();
      for (const [adds, index] of steps) {
        root.remove(index);
        held.delete(index);
        if (!adds) continue;
        root.add(index, { thickness: index }).sWall();
        held.add(index);
      }
      const indices = [...held].toSorted((a, b) => a - b);
      expect([[...root.L.keys()], [...root.P.L.keys()]]).toEqual([indices, indices]);
      expect(indices.map((index) => root.at(index).thickness.get())).toEqual(indices);
      expect(world.countOf(PolyNode)).toBe(4 + 3 * held.size);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test('radd, rremove and xremove act at their depth only', () => {
    const { world, root } = setUp();
    root.template(0, 2);
    root.radd(1, 5);
    root.radd(1, 6, { speed: 9 });
    root.rremove(1, 5);
    expect([...root.L.values()].map(({ L }) => [...L.keys()])).toEqual([[6], [6]]);
    expect(root.at(1).at(6).speed.get()).toBe(9);
    const handles = [root.at(1).at(6).sWall(), root.P.at(0).at(6).create()].map((x) => x.handle);
    root.xremove(1);
    root.at(0).xremove(Number.NaN);
    expect([root.L.size, root.at(0).L.size]).toEqual([2, 0]);
    expect(handles.map((handle) => isCustomWall(world, handle))).toEqual([false, false]);
  });

  test('new and construct inherit, unlisted, and fall back on defaults when their parent goes', () => {
    const { root } = setUp();
    const layer = root.add(0, { thickness: 7 });
    const loose = [layer.new(), layer.construct()];
    expect([layer.L.size, layer.W.length]).toEqual([0, 0]);
    expect(loose.map((each) => each.thickness.get())).toEqual([7, 7]);
    root.remove(0);
    expect(loose.map((each) => each.thickness.get())).toEqual([40, 40]);
  });

  test('a new layer of mock players takes its vertices from the layer that it is given', () => {
    const { root, quad } = setUp();
    root.P.distance.set(200);
    const players = root.P.new(root.new({ red: 1, green: 2, blue: 3, alpha: 4 }), { angle: 0 });
    const mock = players.create();
    players.run();
    expect(quad(mock)).toMatchObject({ x0: 200, color3: rgba(1, 2, 3, 4), collides: false });
    root.P.wremove(mock);
    expect(mock.isAlive()).toBe(true);
    players.wremove(mock);
    expect(() => mock.angle.get()).toThrow(/removed, culled/);
  });

  test('a refused arrangement changes nothing, and nesting is limited', () => {
    const { root } = setUp();
    root.template(0, 3);
    expect(() => root.regularize(0, 4)).toThrow('3 is missing');
    expect(root.at(0).angle.rawget()).toEqual([undefined, undefined, undefined]);
    expect(() => root.proportionalize(0, 0, 2, -1)).toThrow(UsageError);
    expect(() => root.add(Number.NaN)).toThrow(UsageError);
    expect(() => Array.from({ length: MOST_ANCESTORS }).reduce((l) => l.new(), root)).toThrow(
      'nest',
    );
  });
});

describe('inheritance', () => {
  test('a run draws what the parameters say, however they are set, defined and swapped', () => {
    const parameters = [
      (part) => part.thickness,
      (part) => part.speed,
      (part) => part.position,
      (part) => part.angle.origin,
      (part) => part.angle.extent,
      (part) => part.angle.offset,
      (part) => part.limit.origin,
      (part) => part.limit.extent,
    ];
    const edit = fc.record({
      level: fc.nat(2),
      action: fc.constantFrom('set', 'set', 'set', 'define', 'freeze', 'swap'),
      parameter: fc.constantFrom(...parameters),
      value: fc.integer({ min: -50, max: 900 }),
    });
    const property = fc.property(fc.array(edit), fc.array(edit), (early, late) => {
      const { root, quad } = setUp();
      const line = [root, root.add(0)];
      const apply = ({ level, action, parameter, value }) => {
        const part = line[level % line.length];
        if (action === 'swap') part.limit.swap();
        else parameter(part)[action](action === 'define' ? () => value : value);
      };
      early.forEach(apply);
      const wall = line[1].sWall();
      line.push(wall);
      late.forEach(apply);

      const [outer, inner, direction] = wall.limit.order();
      const thickness = wall.thickness.get();
      const position = wall.position.get() - wall.speed.get() * direction;
      const [left, right] = wall.angle.result();
      const clamp = (radius) => Math.min(outer, Math.max(inner, radius));
      const lives =
        position < outer + Math.abs(thickness) && position > inner - Math.abs(thickness);
      const tail = clamp(position + thickness * direction);
      const corners = [clamp(position) * Math.cos(left), tail * Math.sin(right)];
      root.run(1, 1);
      expect(wall.isAlive() ? [quad(wall).x0, quad(wall).y2] : []).toEqual(
        corners.slice(lives ? 0 : 2).map((each) => expect.closeTo(each, 8)),
      );
    });
    fc.assert(property, { numRuns: 150 });
  });

  test('the short way for plain walls gives the same bits as the general way', () => {
    const number = (max) =>
      fc.option(fc.double({ min: -max, max, noNaN: true }), { nil: undefined });
    const wall = fc.record({
      thickness: number(99),
      speed: number(99),
      position: number(999),
      red: number(300),
    });
    const layer = fc.record({
      originLimit: number(999),
      originAngle: number(9),
      offset: number(9),
    });
    const property = fc.property(layer, fc.array(wall), (options, walls) => {
      const [plain, general] = [unchanged, () => {}].map((cart) => {
        const { root, quad } = setUp();
        const layer = root.new({ ...options, cart });
        for (const each of walls) layer.sWall(0, each);
        for (let turn = 0; turn < 3; turn++) layer.run(0, 1.5);
        return layer.W.map(quad);
      });
      expect(plain).toEqual(general);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('a definition is asked for each wall, and gets the parameter and the arguments of get', () => {
    const { root } = setUp();
    const walls = [10, 20].map((speed) => root.sWall(0, { speed }));
    root.speed.define((asked, factor = 2) => asked.rawget() * factor);
    root.move(0, 1);
    expect(walls.map((wall) => wall.position.get())).toEqual([1580, 1560]);
    expect(walls[0].speed.get(5)).toBe(50);
  });

  test('walls move away from an origin that is defined', () => {
    const { root } = setUp();
    root.limit.define(() => 900);
    const wall = root.sWall();
    root.move(0, 1);
    root.move(0, 1);
    expect(wall.position.get()).toBe(890);
  });

  test('colours and transformations can be defined, frozen and switched off', () => {
    const { root, quad } = setUp();
    const [wall, exempt] = [{}, { pol: unchanged }].map((each) =>
      root.sWall(0, { position: 100, ...each }),
    );
    root.vertex.polset(double);
    root.vertex.chdefine((asked) => [asked.vertex, 0, 0, 9]);
    root.vertex.cartdefine(() => (corner) => void (corner.y += 5));
    root.vertex.coldefine(() => (corner) => void (corner.green = 7));
    root.run(0, 0);
    expect(quad(wall)).toMatchObject({ x0: 200, y0: 5, color2: rgba(2, 7, 0, 9) });
    expect(quad(exempt).x0).toBe(100);
    expect(wall.vertex[3].result()).toEqual([3, 7, 0, 9]);

    wall.vertex.polfreeze();
    wall.vertex.colfreeze();
    root.vertex.polset();
    root.vertex.coldefine();
    expect(wall.vertex.polrawget()).toEqual([double, double, double, double]);
    expect(root.vertex.polget()[0]).toBe(unchanged);
    expect([wall, root].map(({ vertex }) => vertex[0].result()[1])).toEqual([7, 0]);
  });

  test('softFreeze keeps a value that freeze gives up', () => {
    const { root } = setUp();
    const [soft, hard] = [root.sWall(0, { speed: 1 }), root.sWall(0, { speed: 1 })];
    soft.speed.softFreeze();
    hard.speed.freeze();
    expect([soft.speed.rawget(), hard.speed.rawget()]).toEqual([1, 5]);
  });

  test('walls can be made to keep all that they inherit', () => {
    const { world, root, quad } = setUp();
    world.resource(Palette).main = rgba(1, 2, 3, 4);
    freezeAllWallParametersUponCreation(world);
    const wall = root.sWall(0, { position: 500 });
    world.resource(Rules).speedMult = 3;
    root.vertex.chset(9, 9, 9, 9);
    root.vertex.polset(double);
    root.run(0, 1);
    expect(quad(wall)).toMatchObject({ x0: 495, color0: rgba(1, 2, 3, 4) });
  });

  test("a pivot ignores its layer's speed and limits, even defined ones", () => {
    const { root, quad } = setUp();
    root.speed.define(() => 100);
    root.limit.define(
      () => 900,
      () => 800,
    );
    const border = root.pivotBorder();
    root.run(0, 10);
    expect(quad(border)).toMatchObject({ x0: 54, x3: 59 });
  });
});

describe('in a world', () => {
  const runs = system('runs', {
    stage: 'physics',
    run({ world }) {
      const root = polyWall(world).at(0);
      if (world.tick % 3 === 0) root.sWall(0, { speed: 100 + 200 * world.random.next() });
      root.run(0, 1);
      root.sort();
    },
  });

  test('sliders drive numbers and colours', () => {
    const { world, root, quad } = setUp();
    const slider = targetSlider(world, { value: 0, target: 100 });
    const wall = root.sWall(0, { position: 500 });
    root.thickness.follow(slider, { mode: 'add' });
    root.vertex.chfollow('alpha', slider, { scale: 2 });
    root.P.distance.follow(slider, { offset: 1 });
    world.step(61);
    root.run(0, 0);
    expect(quad(wall)).toMatchObject({ x3: expect.closeTo(640, 9), color1: rgba(0, 0, 0, 200) });
    expect(root.P.distance.get()).toBe(101);
  });

  test('a restore brings back walls, values and functions, and the hash sees them', () => {
    const { world } = setUp([plugin('runs', { systems: [runs] })]);
    const root = polyWall(world).add(0, { extentAngle: 1 });
    root.angle.offset.follow(sawtoothSlider(world));
    world.step(20);
    const snapshot = world.snapshot();
    world.step(40);
    const hash = world.hash();
    const walls = root.W.length;
    expect(walls).toBeGreaterThan(1);

    world.restore(snapshot);
    const before = world.hash();
    root.vertex.polset(double);
    expect(world.hash()).not.toBe(before);
    root.wxremove();
    world.step(7);

    world.restore(snapshot);
    world.step(40);
    expect([world.hash(), root.W.length]).toEqual([hash, walls]);
  });

  test('sorting leaves each wall where it is and was', () => {
    const { world, root, quad } = setUp();
    const walls = [100, 200, 300].map((position) => root.dWall(0, { position }));
    root.run(0, 0);
    world.set(walls[0].handle, PreviousCorners, { x0: 105 });
    const [first] = walls.map(({ handle }) => handle);
    root.sort();
    expect(walls[2].handle).toBe(first);
    expect(walls.map((wall) => quad(wall).x0)).toEqual([100, 200, 300]);
    expect(world.get(walls[0].handle, PreviousCorners).x0).toBe(105);
  });

  test('a transformation may make walls, which wait for the next run, but may not remove any', () => {
    const { root } = setUp();
    const wall = root.sWall();
    wall.vertex.cartset(() => Array.from({ length: 30 }, () => root.nWall()));
    root.move(0, 1);
    expect(root.W.map(({ position }) => position.get())).toEqual([1595, ...Array(120).fill(1600)]);
    wall.vertex.cartset(() => root.wxremove());
    expect(() => root.move(0, 1)).toThrow('cannot remove walls');
    root.wxremove();
    expect(root.hasWalls()).toBe(false);
  });
});
