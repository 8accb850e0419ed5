import { ScriptError } from 'tickwork/script';
import { expect, test } from 'vitest';
import { bandsOf } from '../board/bands.ts';
import { Notice, Screen, tiles } from '../index.ts';
import { luaLevel, nameOf, playLua } from '../testing/rig.ts';

const ROOM = 'create_world(12, 9) marble = set_actor("ac-blackball", 1.5, 1.5)\n';

/** The script's own assertions are the test. */
async function expectToHold(script, settings, files) {
  const { errors } = await tiles.inspect(luaLevel(script, settings, files));
  expect(errors).toEqual([]);
}

test('every function of the reference works under both spellings', async () => {
  const script = `
    CreateWorld(12, 9)
    SetDefaultAttribs("st-laser", { dir = NORTH })
    FillFloor("fl-sand") FillItems("it-coin1", 1, 1, 2, 1) FillStones("st-wood", 4, 1, 1, 2)
    DrawBorder("st-rock1") DrawCheckerboardFloor("fl-black", "fl-white", 2, 2, 2, 2)
    DrawFloor("fl-hay", { 1, 5 }, { 1, 0 }, 3, { friction = 9 })
    DrawItems("it-hill", { 6, 1 }, { 0, 1 }, 2) DrawStones("st-glass", { 7, 1 }, { 1, 1 }, 2)
    SetFloor("fl-ice", 9, 7) SetItem("it-hammer", 9, 7) SetStones("st-brick", { { 1, 7 }, { 2, 7 } })
    local laser = SetStone("st-laser", 5, 5)
    SetAttrib(laser, "name", "laser") SetAttribs(laser, { on = TRUE })
    assert(GetAttrib(laser, "dir") == NORTH and GetAttrib(laser, "on") == 1)
    enigma.SetStone(6, 6, MakeObject("st-timer", { interval = 3 }))
    AddRubberBand(SetActor("ac-blackball", 2.5, 4.5), laser, 50, 10)`;
  const lower = script.replace(/(?<![.\w])[A-Z][a-z]+(?:[A-Z][a-z]+)+(?=\()/g, (name) =>
    name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase(),
  );
  expect(lower).toContain('draw_checkerboard_floor(');
  const [game, other] = [await playLua(script), await playLua(lower)];
  expect(other.world.hash()).toBe(game.world.hash());
  const found = [
    game.floor(1, 1),
    game.floor(3, 2),
    game.floor(3, 5),
    game.item(2, 1),
    game.item(6, 2),
    game.stone(8, 2),
    game.stone(2, 7),
    game.stone(11, 8),
    game.stone(6, 6),
  ];
  expect(found.map(nameOf).join(' ')).toBe(
    'fl-sand fl-white fl-hay it-coin1 it-hill st-glass st-brick st-rock1 st-timer',
  );
  expect([game.floor(3, 5).get('friction'), bandsOf(game.marble).length]).toEqual([9, 1]);
});

test('shorthands, constants and the names of Lua 4', () =>
  expectToHold(`${ROOM}
    assert(level_width == 12 and WEST == 0 and enigma.NORTH == 3 and FALSE == 0 and difficult == true)
    assert(PUZ_0000 == 1 and PUZ_0110 == 7 and PUZ_1111 == 16)
    assert(SLOPE_S == 1 and SLOPE_SMALL_NE == 10 and SLOPE_W_FORCE_S == 20 and FLAT_FORCE_W == 24)
    assert(strsub("abc", 2, 2) == "b" and strlen("abc") == 3 and getn({ 1, 2 }) == 2 and mod(7, 4) == 3)
    assert(abs(sin(30) - 0.5) < 1e-9 and abs(atan2(1, 1) - 45) < 1e-9 and dostring("return 3") == 3)
    assert(GetAttrib(doorv(1, 2, { name = "d" }), "type") == "v" and GetKind(enigma.GetNamedObject("d")) == "st-door")
    assert(GetAttrib(mirrorp(2, 2, TRUE, FALSE, 2), "orientation") == 2 and GetAttrib(puzzle2(3, 2, PUZ_0101), "oxyd") == 1)
    local hole = wormhole(4, 2, 7.5, 8.5, { range = 2 })
    assert(GetAttrib(hole, "targety") == 8.5 and GetAttrib(hole, "range") == 2)
    oxyd_default_flavor = "d"
    local colors = ""
    for x = 1, 5 do colors = colors .. GetAttrib(oxyd(x, 5), "color") end
    assert(colors == "00112" and GetAttrib(enigma.GetStone(1, 5), "flavor") == "d")
    local x, y = enigma.GetPos(marble)
    assert(x == 1 and y == 1 and enigma.GetStone(9, 8) == nil and GetKind(enigma.GetFloor(9, 8)) == "fl-metal")`));

test('in a level for Lua 4, a comparison that holds is joined as 1', () =>
  expectToHold(
    'assert("side" .. (2 > 1) .. (1 > 2 or 0) == "side10" and not pcall(function() return "" .. false end))',
    { lua4: true },
  ));

test('the variables of enigma are the laws, and unknown ones are tolerated', async () => {
  const { board, world } = await playLua(`${ROOM}
    enigma.SlopeForce = enigma.SlopeForce + 5
    enigma.ConserveLevel = FALSE
    enigma.Nonsense = 3
    assert(enigma.Nonsense == 3 and enigma.Other == nil)
    enigma.AddConstantForce(0, 2)
    enigma.SetCompatibility("oxyd1")
    display.SetFollowMode(display.FOLLOW_SMOOTH)`);
  expect(board.laws).toMatchObject({
    slopeForce: 30,
    conserveLevel: false,
    forceY: 2,
    engine: 'oxyd1',
  });
  expect(world.resource(Screen).follow).toBe('smooth');
});

test('a script sees the difficulty, and loads each library once', () =>
  expectToHold(
    'assert(not difficult and loads == 1) enigma.LoadLib("lib/late") Require("levels/late.lua") assert(loads == 11)',
    {
      difficulty: 'easy',
      libraries: [
        { id: 'lib/early', file: 'a.lua', preload: true },
        { id: 'lib/late', file: 'b.lua' },
      ],
    },
    { 'a.lua': 'loads = 1', 'b.lua': 'loads = loads + 10' },
  ));

test('a level can define kinds of its own', async () => {
  const game = await playLua(`${ROOM}
    world.DefineSimpleStoneMovable("st-crate", "wood", 0)
    display.DefineAlias("st-crate", "st-wood")
    set_stone("st-crate", 5, 4)`);
  game.hit(5, 4);
  expect(game.board.catalogue.lookOf(game.stone(6, 4).kind).name).toBe('st-wood');
});

test('a trigger whose callback removes the stone on it can fire again', async () => {
  const game = await playLua(`${ROOM}
    presses = 0
    function swallow(on, sender)
      if on == 0 then return end
      presses = presses + 1
      SetAttrib(sender, "presses", presses)
      kill_stone(enigma.GetPos(sender))
      set_stone("st-wood", 5, 4)
    end
    set_item("it-trigger", 6, 4, { action = "callback", target = "swallow" })
    set_stone("st-wood", 5, 4)`);
  for (let i = 0; i < 3; i++) {
    game.hit(5, 4);
    game.wait(0.05);
  }
  expect([game.item(6, 4).get('presses'), game.stone(6, 4), game.problems]).toEqual([
    3,
    undefined,
    [],
  ]);
});

test('a coin made by a script works in a slot', async () => {
  const game = await playLua(`${ROOM}
    function mint() set_item("it-coin1", 2, 2) end
    set_stone("st-timer", 0, 0, { action = "callback", target = "mint", loop = FALSE, interval = 0.1 })
    set_stone("st-coinslot", 5, 4, { action = "openclose", target = "door" })
    doorv(9, 4, { name = "door" })`);
  game.visit(2, 2);
  game.hit(5, 4);
  game.wait(1);
  expect(game.stone(9, 4).state).toBe('open');
  game.wait(3);
  expect(game.stone(9, 4).state).toBe('closed');
});

test('Signal wires places, and a document shows the string that its text names', async () => {
  const script = `${ROOM} switch(5, 4) laser(9, 8, FALSE, WEST) Signal("st(5 4)", "st(9 8)") document(2, 2, "text1")`;
  const game = await playLua(script, { strings: [{ key: 'text1', text: 'Hello' }] });
  game.hit(5, 4);
  game.visit(2, 2);
  game.press('use');
  expect([game.stone(9, 8).state, game.world.resource(Notice).text]).toEqual(['on', 'Hello']);
});

test('an error in a callback is a problem with its line, and the game goes on', async () => {
  const game = await playLua(
    `${ROOM}function bad() set_item("it-none", 1, 1) end\nswitch(5, 4, "bad", "callback") switch(5, 6, "absent", "callback")`,
  );
  game.hit(5, 4);
  game.hit(5, 6);
  expect([game.problems, game.outcome]).toEqual([
    ['level.lua:2: There is no kind of object "it-none".'],
    'running',
  ]);
});

test('an error while loading is listed by inspect, and stops start', async () => {
  const level = luaLevel('create_world(20, 13)\nset_actor("ac-blackball", 30, 1)');
  expect((await tiles.inspect(level)).errors).toEqual([
    'level.lua:2: An actor at (30, 1) is outside the world.',
  ]);
  await expect(tiles.start(level)).rejects.toThrow(ScriptError);
});

test("a rewind brings back the script's variables, and a level with no callback needs no replay", async () => {
  const script = `${ROOM} count = 0
    function lay() count = count + 1 set_stone("st-rock1", count, random(3, 8)) end
    set_stone("st-timer", 0, 0, { action = "callback", target = "lay", interval = 0.2 })`;
  const { world } = await playLua(script);
  const early = world.snapshot();
  world.step(100);
  const hash = world.hash();
  world.restore(early);
  world.step(100);
  expect([world.hash(), world.rewindsByReplay]).toEqual([hash, true]);
  expect((await playLua(ROOM)).world.rewindsByReplay).toBe(false);
});
