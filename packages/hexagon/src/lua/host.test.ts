import { Soundscape } from 'tickwork/triggers';
import { describe, expect, test } from 'vitest';
import { hexagon } from '../kit.ts';
import { levelTime } from '../rules/clock.ts';
import { CustomWall } from '../rules/custom-walls.ts';
import { Captions } from '../rules/messages.ts';
import { Palette, Player, Rules } from '../rules/state.ts';
import { Wall } from '../rules/walls.ts';
import { begin, scripted } from '../testing/game.ts';
import { Script } from './attach.ts';
import { hostFunctions } from './functions/all.ts';

async function run(source, frames = 10, ...rest) {
  const game = await begin(scripted(source, ...rest));
  game.frames(frames);
  return { ...game, global: (name) => game.world.service(Script).value.lua.get(name) };
}

test('all 284 host functions are there', async () => {
  const { world } = await run('');
  const counts = {};
  for (const name of Object.keys(hostFunctions(world.service(Script).value))) {
    const [prefix] = name.split('_');
    counts[prefix] = (counts[prefix] ?? 0) + 1;
  }
  const others = { m: 4, steam: 1, require: 1 };
  expect(counts).toEqual({
    l: 110,
    s: 56,
    t: 6,
    w: 5,
    u: 34,
    cw: 20,
    e: 16,
    a: 11,
    ct: 8,
    shdr: 13,
    ...others,
  });
});

test('every getter gives back what its setter was given', async () => {
  const { problems, global } = await run(`
    checked = 0
    for name, set in pairs(_G) do
      local get = name:find('^[ls]_set') and _G[name:gsub('_set', '_get')]
      if get then
        local before = get()
        local value = type(before) == 'number' and 7 or not before
        set(value)
        assert(get() == value, name)
        set(before)
        checked = checked + 1
      end
    end`);
  expect([problems, global('checked')]).toEqual([[], 73]);
});

test('callbacks come in order', async () => {
  const names = [
    'Init',
    'Load',
    'Input',
    'Update',
    'Step',
    'CursorSwap',
    'Increment',
    'PreDeath',
    'Death',
  ];
  const { global } = await run(
    `seen = {}
    for _, name in ipairs { '${names.join("', '")}' } do
      _G['on' .. name] = function()
        if not table.concat(seen, ' '):find('%f[%w]' .. name) then seen[#seen + 1] = name end
      end
    end
    e_wait(1) e_eval('u_swapPlayer(false)') e_waitUntilS(1) e_kill() l_setIncTime(0.5)`,
    100,
  );
  expect(global('seen')).toEqual(names);
});

test('onInput can keep the controls from the player', async () => {
  const { world, frames, global } = await run('function onInput(_, m) held = m return true end');
  world.setInput('left', true);
  frames(5);
  expect([global('held'), world.resource(Player).angle]).toEqual([-1, 0]);
});

test('a pause holds the event timeline, and not a custom one', async () => {
  const { global } = await run(
    `local line = ct_create()
    e_stopTimeS(1) e_wait(6) e_eval('event = true')
    ct_wait(line, 30) ct_eval(line, 'custom = l_getLevelTime()') ct_eval(line + 99, 'error()')`,
    60,
  );
  expect([global('event'), global('custom')]).toEqual([undefined, 0]);
});

test('t_clear drops what was queued, even from within the timeline', async () => {
  const { world, global } = await run(`t_eval('t_clear() t_eval("late = 1")') w_wall(0, 40)`);
  expect([world.query(Wall).entities, global('late')]).toEqual([[], 1]);
});

test('walls take the speed that the level has when they appear', async () => {
  const { world } = await run(`
    w_wallAdj(1.9, 40, 3) w_wallAcc(2, 40, 1, 0, 0.5, 4) w_wallHModCurveData(9, 3, 40, 1, 0, -2, 2, true)
    l_setSpeedMult(2)`);
  expect(world.query(Wall).entities.map((id) => world.get(id, Wall))).toMatchObject([
    { speed: 6, x0: expect.toSatisfy((x) => x > 1000) },
    { speed: 2, minSpeed: 1, maxSpeed: 8 },
    { speed: 2, hueShift: 9, curve: 1, minCurve: -2, bounces: true },
  ]);
});

test('custom walls are placed and coloured, and a stale handle does nothing', async () => {
  const { world, problems, global } = await run(`
    wall, gone = cw_createNoCollision(), cw_create()
    cw_destroy(gone) cw_setVertexPos(gone, 0, 1, 1) cw_setVertexPos(wall, 4, 9, 9)
    cw_setVertexPos4(wall, 1, 2, 3, 4, 5, 6, 7, 8) cw_moveVertexPos4Same(wall, 10, 20)
    cw_setVertexColor4Same(wall, 1, 2, 3, 4) cw_setVertexColor(wall, 2, 255.9, 256, 0, 255)
    read = { cw_getVertexPos(gone, 0), cw_getVertexPos(wall, 3) }`);
  expect([problems, global('read')]).toEqual([[], [0, 17, 28]]);
  const expected = { x0: 11, y0: 22, color1: 0x01020304, color2: 0xff0000ff, collides: false };
  expect(world.get(global('wall'), CustomWall)).toMatchObject(expected);
});

test('messages take turns, a retry shows only important ones, and values are tracked', async () => {
  const source = `e_messageAdd('one', 20) e_messageAddImportant('two', 20) lives = 3 l_addTracked('lives', 'Left')`;
  const { world, frames } = await begin(scripted(source));
  const start = world.snapshot();
  const after = (count) => (frames(count), world.resource(Captions).message);
  expect([after(10), after(20), after(20)]).toEqual(['one', 'two', '']);
  expect(world.resource(Captions).tracked).toEqual([{ label: 'Left', value: '3' }]);
  hexagon.restart(world, start);
  expect(after(10)).toBe('two');
});

test('a script changes the style and the music', async () => {
  const files = { 'Styles/a.json': '{ "id": "red", "main": { "value": [255, 0, 0, 255] } }' };
  const source = `s_setStyle('red') a_setMusicSeconds('Prism', 8) a_setMusicPitch(2)`;
  const { world } = await run(source, 1, { song: 'Gyre' }, files);
  expect(world.resource(Palette).wall).toBe(0xff0000ff);
  const songs = world.resource(Soundscape).voices.filter(({ kind }) => kind === 'song');
  expect(songs).toMatchObject([{ sound: 'Prism', start: 8, loop: true, rate: { to: 2 } }]);
});

test('a restore brings back the variables of a script, also in a retry', async () => {
  const source = `n = 0 function onStep() n = n + math.random() w_wall(n, 40) t_eval('l_setDelayInc(n)') t_wait(9) end`;
  const { world, frames } = await begin(scripted(source, { difficulties: [2] }));
  const start = world.snapshot();
  hexagon.difficulties.choose(world, '2');
  frames(5);
  hexagon.restart(world, start);
  frames(50);
  const middle = world.snapshot();
  frames(50);
  const [hash, value] = [world.hash(), world.resource(Rules).delayInc];
  world.restore(middle);
  frames(50);
  expect([world.hash(), world.resource(Rules).delayInc]).toEqual([hash, value]);
  expect(hexagon.difficulties.chosenIn(world)).toBe('2');
});

describe('a faulty script halts the level, with one message', () => {
  test.each([
    ['x = = 1', /^level\.lua:1: /],
    ['\nfunction onUpdate() missing() end', /^level\.lua:2: .*missing/],
    ['\n\nt_eval("missing()")', /^level\.lua \(from line 3\):1: /],
    ['function onUpdate() while true do end end', /endless/],
    ['local t = {} for i = 1, 1e9 do t[i] = ("x"):rep(1e6) .. i end', /memory/],
    ['function again() t_eval("again()") end again()', /without coming to a wait/],
    ['while true do t_wait(1) end', /Timelines can hold/],
    ['local big = (" "):rep(1e6) while true do t_eval(big) end', /characters/],
    ['while true do ct_create() end', /timelines/],
    ['u_execScript("level.lua")', /level\.lua:1: .*overflow/],
    ['u_execScript("../../etc/passwd")', /no script/],
    ['u_execDependencyScript("a", "b", "c", "d.lua")', /does not depend on the pack "b"/],
    ['s_setStyle("none")', /no style "none"/],
    ['require("os")', /only "bit"/],
  ])('%s', async (source, message) => {
    const { world, problems } = await run(source, 60);
    expect(problems).toEqual([expect.stringMatching(message)]);
    expect(levelTime(world)).toBeLessThan(0.01);
  });
});

test('senseless arguments neither throw nor hang', async () => {
  const { world } = await run('');
  const functions = hostFunctions(world.service(Script).value);
  const names = Object.keys(functions).filter(
    (name) => !/exec|require|setStyle|eval|ill$/.test(name),
  );
  for (const value of ['0/0', '1/0', '-1e30', '{}', '"text"']) {
    const args = Array(17).fill('v').join();
    const calls = names.map((name) => `${name}(${args})`).join('\n');
    const game = await begin(scripted(`local v = ${value} function onLoad() ${calls} end`));
    game.frames(30);
    expect(game.problems).toEqual([]);
    expect(game.world.hash()).toHaveLength(16);
  }
});

test('what does nothing, or is unknown, is listed from the text of the scripts', async () => {
  const { unsupported, errors } = await hexagon.inspect(
    scripted(`
      function l_mine() end -- l_commented()
      function onDeath() l_mine() l_fly(1) l_fly(2) io.open('x') steam_unlockAchievement('a') end
      shdr_setUniformF(shdr_getShaderId('a.frag'), 'time', 0)`),
  );
  expect(errors).toEqual([]);
  expect(unsupported).toEqual([
    { what: 'unknown function l_fly', count: 2 },
    { what: 'unknown function io.open', count: 1 },
    { what: 'Steam achievements: steam_unlockAchievement', count: 1 },
    { what: 'shaders: shdr_setUniformF', count: 1 },
    { what: 'shaders: shdr_getShaderId', count: 1 },
  ]);
});
