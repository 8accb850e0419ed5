import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createWorld } from 'tickwork';
import { motion } from 'tickwork/motion';
import { ScriptError } from 'tickwork/script';
import { loadLua } from 'tickwork/script/lua';
import { rgba } from '../../rules/color.ts';
import { CustomWall } from '../../rules/custom-walls.ts';
import { polyWallLibrary, sliderLibrary } from './index.ts';

const runtime = await loadLua();

function setUp(options) {
  const world = createWorld({ plugins: [motion] });
  const lua = runtime.create(options);
  for (const library of [polyWallLibrary, sliderLibrary]) library.run({ world, lua });
  lua.run('root = PolyWall:new()', 'level.lua');
  return { world, lua, run: (source) => lua.run(source, 'level.lua') };
}

describe('PolyWall in Lua', () => {
  test('layers, walls and parameters are the same tables each time, and keep fields', () => {
    const { run } = setUp();
    const results = run(`
      root:template(0, 2)
      local wall, key = root[1]:dWall()
      wall.note = 'mine'
      for _ = 1, 600 do root:wremove(select(2, root:nWall())) end
      function PolyWall:twice() return 2 * self.thickness:get() end
      return root.L[1] == root[1], root.P[1] == root[1].P, root[2], root[1].W[key].note,
        wall.angle.origin == wall.angle.origin, key.C, key.D, root[0]:twice(), root:sWall(1)`);
    expect(results).toEqual([true, true, undefined, 'mine', true, true, true, 80]);
  });

  test('definitions get the parameter and untouched arguments, and functions come back', () => {
    const { run } = setUp();
    const results = run(`
      local wall, token = root:sWall(), {}
      root.limit:swap()
      root.thickness:define(function(self, given)
        return self == wall.thickness and root.speed:get() == 5 and given == token and 1 or 0
      end)
      root.vertex:chdefine(function(self, red) return red, 2, 3, 4 end)
      local function twist(r, a) return r, a + 1 end
      root.vertex:polset(twist)
      root.vertex:cartdefine(function() return twist end)
      return wall.thickness:get(token), wall.vertex[1].pol:get() == twist,
        wall.vertex:cartget() == twist, (wall.vertex[0].col:get()(7)), wall.vertex[2].ch:get(9)`);
    expect(results).toEqual([1, true, true, 7, 9, 2, 3, 4]);
  });

  test('a colour transformation gets the place of a corner from run, but not from fill', () => {
    const { run } = setUp();
    const results = run(`
      local counts = {}
      root:sWall().vertex[0].col:set(function(...) counts[#counts + 1] = select('#', ...) end)
      root:fill(); root:move(0, 1); root:run(0, 1)
      return unpack(counts)`);
    expect(results).toEqual([4, 8]);
  });

  test('older names work, and a culled wall can still be used', () => {
    const { run } = setUp();
    const results = run(`
      root:add(0):pivotcap()
      local had = root:haswalls(1)
      root:rrmWall(1)
      local wall = root:sWall()
      root:step(0, 1000)
      wall.speed:set(1)
      root:rmWall(wall)
      local mock = root.P:create()
      root.P:rmWall(mock)
      root:rmLayer(0)
      return had, root:hasWalls(), root[0], wall.speed:get(), wall.K, mock.width:get()`);
    expect(results).toEqual([true, false, undefined, 5, undefined, 23]);
  });

  test('parameters follow sliders', () => {
    const { world, run } = setUp();
    const [handle] = run(`
      local slider = SliderTarget:new(1, nil, 10)
      root.thickness:follow(slider, 2, 1)
      root.vertex:chfollow('green', slider)
      return root:sWall(0, nil, nil, 100).K`);
    world.step();
    run('root:run(0, 0)');
    expect(world.get(handle, CustomWall)).toMatchObject({ x3: 121, color0: rgba(0, 10, 0, 0) });
  });

  test('globals that levels lean on are stood in for, but never replaced', () => {
    const world = createWorld();
    const lua = runtime.create();
    lua.run('THICKNESS = 25', 'pack.lua');
    sliderLibrary.run({ world, lua });
    const source = `
      local steps = Incrementer:new(1, 4, 2)
      return THICKNESS, math.tau, lerp(2, 4, 0.25), clamp(5, 1, 3),
        steps:get(), steps:increment(), steps:increment(), steps:increment(), steps:restart()`;
    expect(lua.run(source, 'level.lua')).toEqual([25, 2 * Math.PI, 2.5, 3, 1, 2.5, 4, 4, 1]);
  });

  test('a second request for the library changes nothing', () => {
    const { world, lua, run } = setUp();
    run('first = PolyWall');
    polyWallLibrary.run({ world, lua });
    expect(run('return first == PolyWall')).toEqual([true]);
  });

  test.each([
    ['root:regularize(0, 6)', 'Use template first'],
    ['root:run(0)', 'The frame time must be a number'],
    ['root.run(0, 1)', 'attempt to index'],
    ['root.run(root:sWall(), 0, 1)', 'This is no layer'],
    ['root.run(root.P, 0, 1)', 'This is no layer'],
    ['root.limit.swap(root.speed)', 'with a colon'],
    ['root.speed:follow(TimerRate:new())', 'needs a wave'],
    ['root.vertex:chfollow(SliderSine:new())', 'red, green'],
    ['local layer = root:add(0); root:remove(0); layer:sWall()', 'has been removed'],
    ['root.speed:define(function() error("no") end); root:sWall(); root:run(0, 1)', 'no'],
    ['local slider = SliderSine:new(); slider:destroy(); slider:step(1)', 'destroyed'],
  ])('%s fails at its own line', (source, reason) => {
    const { run } = setUp();
    const failing = () => run(`\n${source}`);
    expect(failing).toThrow(ScriptError);
    expect(failing).toThrow(/^level\.lua:2: /);
    expect(() => setUp().run(source)).toThrow(reason);
  });

  test('any call with any arguments works, or is refused in words meant for a script', () => {
    const objects = `root root[0] root.P root[1].P wall mock root.speed wall.position wall.limit
      root.angle root.vertex wall.vertex[2] mock.vertex[0].ch root.vertex[1].pol mock.width
      wave target perlin rate delay keys`.split(/\s+/);
    const methods =
      `new construct add radd remove rremove xremove wremove wxremove wall sWall create
      pivotCap hasWalls template regularize distribute proportionalize move fill run sort set get
      rawget define freeze soft_freeze follow swap order result sethsv chset chsethsv chdefine
      chfollow polset cartdefine coldefine colget step advance setPeriod setXOffset setValue
      setEaseFunction newTarget setRate newDelay event eval destroy`.split(/\s+/);
    const values = `nil 0 1 3 -1 0.5 0/0 1/0 true 's' 'red' {} echo wave wall root`.split(' ');
    const argumentList = fc.array(fc.constantFrom(...values), { maxLength: 5 });
    const call = fc.tuple(fc.constantFrom(...methods), argumentList);
    const property = fc.property(fc.array(call, { minLength: 12, maxLength: 12 }), (calls) => {
      const { world, run } = setUp();
      const attempts = calls.map(([method, list]) => `try(${[`'${method}'`, ...list]})`);
      const [messages] = run(`
        root:template(0, 3)
        wall, mock, keys = root:sWall(), root.P:create(), Keyframe:new()
        wave, target, perlin = SliderSine:new(), SliderTarget:new(), SliderPerlin:new()
        rate, delay = TimerRate:new(), TimerDelay:new()
        function echo(...) return ... end
        local objects, messages = { ${objects} }, {}
        local function try(method, ...)
          for _, object in ipairs(objects) do
            local works, message = pcall(object[method] or echo, object, ...)
            if not works then messages[#messages + 1] = method .. ': ' .. message end
          end
        end
        ${attempts.join('\n')}
        try('run', 0, 1)
        return messages`);
      world.step();
      expect(
        messages.filter((each) => /undefined|not a function|iterable|built-in/.test(each)),
      ).toEqual([]);
    });
    fc.assert(property, { numRuns: 25, endOnFailure: true });
  });

  test('an endless loop is charged for the walls that it moves', () => {
    const { lua, run } = setUp();
    run('for _ = 1, 500 do root:sWall() end; turns = 0');
    lua.budget = 1_000_000;
    let turns = 0;
    lua.set('count', () => void turns++);
    expect(() => run('while true do count(); root:run(0, 0) end')).toThrow('endless');
    expect(turns).toBeLessThan(200);
  });
});

describe('timers and Keyframe in Lua', () => {
  test('timers call back with the arguments of the step', () => {
    const { run } = setUp();
    const results = run(`
      local log, token = {}, {}
      local function note(name) return function(given) log[#log + 1] = given == token and name end end
      local frames = 0
      local timers = {
        TimerPeriodic:new(0.4, note('periodic')),
        TimerDelay:new(0.5, note('delay')),
        TimerRate:new(120, function(covered, given) frames = frames + (given == token and covered) end),
      }
      for _ = 1, 60 do
        for _, timer in ipairs(timers) do timer:step(1, token) end
      end
      return log, frames, timers[2]:isRunning()`);
    expect(results).toEqual([['periodic', 'delay', 'periodic'], 60, false]);
  });

  test('a Keyframe runs its events in turn, and carries time over', () => {
    const { run } = setUp();
    const results = run(`
      local log, keys = {}, Keyframe:new(10)
      local function note(name) log[#log + 1] = name end
      keys:eval(0, note, 'first')
      keys:event(0.5)
      keys:event(1, 20, note, function(t) return t * t end, nil, 'arrived')
      keys:step(60)
      note(keys:getValue())
      note(keys:isRunning())
      keys:step(30)
      return log, keys:getValue(), keys:isRunning()`);
    expect(results).toEqual([['first', 12.5, true, 'arrived'], 20, false]);
  });
});
