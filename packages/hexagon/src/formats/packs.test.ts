import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { FileError } from 'tickwork';
import { folderOf, openFolder, openLevels, readLevel, writeLevel } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { hexagon } from '../kit.ts';
import { Palette, Pulse, Rules } from '../rules/state.ts';
import { begin } from '../testing/game.ts';
import { readJson } from './json.ts';

const kits = [
  {
    name: 'hexagon',
    reads: 'packs',
    recognises: () => true,
    browses: /pack\.json$/,
    load: async () => hexagon,
  },
];

const PACKS = {
  'tools/pack.json': '{ "disambiguator": "d", "name": "tools", "author": "a", "version": 3 }',
  'tools/Scripts/sides.lua': 'u_execScript("Count.LUA") l_setSides(count)',
  'tools/Scripts/count.lua': 'count = 5',
  'tools/Scripts/unused.lua': 'shdr_getShaderId("")',
  'game/pack.json': `// A pack
    { "disambiguator": "d", "name": "my game", "author": "b", "version": 1, "dependencies": [
      { "disambiguator": "d", "name": "tools", "author": "a", "min_version": 2 },
      { "disambiguator": "library_polywall", "name": "polywall", "author": "syyrion" },
    ] }`,
  'game/Levels/first.json': `{ "id": "one", "name": "One", "menuPriority": 2, "styleId": "warm",
    "musicId": "tune", "luaFile": "Scripts/one.lua", "difficultyMults": [1.5, .5, 0] }`,
  'game/Levels/second.json': `{ "name": "Zero", "styleId": "warm", "luaFile": "Scripts/count.lua" }`,
  'game/Levels/secret.json': `{ "selectable": false, "styleId": "warm", "luaFile": "Scripts/one.lua" }`,
  'game/Scripts/one.lua': `u_execDependencyScript("d", "tools", "a", "sides.lua")
    u_execScript("count" .. ".lua") l_setSpeedMult(count) a_playPackSound("ding.ogg")`,
  'game/Scripts/count.lua': 'count = 3',
  'game/Styles/a.json': `{ "id": "warm", /* note */ "hue_min": 60, "cap_color": "main_darkened",
    "main": { "main": true, "dynamic": true }, "wall_color": { "value": [1, 2, 3, 4], "pulse": [] },
    "colors": [{ "dynamic": true, "dynamic_darkness": 2. }] }`,
  'game/Music/a.json': `{ "id": "tune", "segments": [{ "time": 4, "beat_pulse_delay_offset": 50 }] }`,
  'game/Music/tune.ogg': 'song',
  'game/Sounds/ding.ogg': 'ding',
  'game/Sounds/unused.ogg': '',
};

const encode = (text) => new TextEncoder().encode(text);

function filesOf(changes = {}) {
  const entries = Object.entries({ ...PACKS, ...changes }).filter(([, text]) => text !== undefined);
  return entries.map(([path, text]) => [path, encode(text)]);
}

async function open(changes, path = 'game/Levels/first.json') {
  const folder = folderOf(filesOf(changes));
  const file = { name: path, bytes: await folder.read(path), place: { folder, path } };
  return (await openLevels(file, kits)).levels[0];
}

test('a level is whole once read: scripts, style, music and sounds', async () => {
  const found = await open();
  expect(await found.readSong()).toEqual(encode('song'));
  const level = readLevel(writeLevel(await found.read()));
  expect(level).toMatchObject({ name: 'One', author: 'b' });
  expect(level.files['my_game/Sounds/ding.ogg.base64']).toBe(btoa('ding'));
  expect(level.files).not.toHaveProperty(['my_game/Sounds/unused.ogg.base64']);
  expect(hexagon.difficulties.offeredBy(level)).toEqual(['0.5', '1', '1.5']);

  const { world, frames, problems } = await begin(level);
  frames(1);
  expect(problems).toEqual([]);
  expect(world.resource(Rules)).toMatchObject({ sides: 5, speedMult: 3 });
  expect(world.resource(Pulse).beatDelay).toBe(49);
  expect(world.resource(Palette)).toMatchObject({
    main: 0xffff00ff,
    wall: 0x01020304,
    cap: 0xb6b600ff,
  });
});

test('only the scripts that a level can reach are taken', async () => {
  const level = await (await open({}, 'game/Levels/second.json')).read();
  expect(Object.keys(level.files).filter((path) => path.endsWith('.lua'))).toEqual([
    'my_game/Scripts/count.lua',
  ]);
});

test('a folder, a zip and a pack with neighbours list the same levels', async () => {
  const files = filesOf();
  const zip = zipSync(Object.fromEntries(files.map(([path, bytes]) => [`Packs/${path}`, bytes])));
  const inside = files.flatMap(([path, bytes]) =>
    path.startsWith('game/') ? [[path.slice(5), bytes]] : [],
  );
  const alone = { ...folderOf(inside), within: { folder: folderOf(files), path: 'game' } };
  const expected = await (await open()).read();
  for (const { levels } of [
    await openFolder(folderOf(files), kits),
    await openLevels({ name: 'packs.zip', bytes: zip }, kits),
    await openFolder(alone, kits),
  ]) {
    expect(levels.map(({ name, group }) => `${group}: ${name}`)).toEqual([
      'my game: Zero',
      'my game: One',
    ]);
    expect(await levels[1].read()).toEqual(expected);
  }
});

test('a damaged level leaves the rest of its pack playable', async () => {
  const { levels } = await openFolder(folderOf(filesOf({ 'game/Levels/bad.json': '{' })), kits);
  expect(levels.map(({ name }) => name)).toEqual(['Zero', 'One', 'bad.json']);
  await expect(levels[2].read()).rejects.toThrow('game/Levels/bad.json is not JSON at line 1');
});

test.each([
  [{ 'tools/pack.json': undefined }, /needs the pack "tools" by a \(d\), which is not beside it/],
  [
    { 'tools/pack.json': PACKS['tools/pack.json'].replace('3', '1') },
    /version 2 or later.* is 1\./,
  ],
  [{ 'game/pack.json': undefined }, /needs the rest of its pack/],
  [{ 'game/Scripts/one.lua': undefined }, /script "Scripts\/one\.lua" is not in its pack/],
  [{ 'game/Levels/first.json': '{"luaFile": "../tools/Scripts/count.lua"}' }, /not in its pack/],
  [{ 'game/Styles/a.json': undefined }, /style "warm" is not in its pack/],
  [
    { 'game/Styles/a.json': '{ "id": "warm",\n "hue_min" 1 }' },
    /a\.json is not JSON at line 2: colon/,
  ],
  [
    { 'game/Styles/a.json': '{ "id": "warm", "hue_min": "1" }' },
    /a\.json: hue_min must be a number/,
  ],
])('with %o it says what is wrong', async (changes, message) => {
  const reading = open(changes).then((found) => found.read());
  await expect(reading).rejects.toThrow(message);
  await expect(reading).rejects.toBeInstanceOf(FileError);
});

describe('lenient JSON', () => {
  test('takes comments, trailing commas, loose numbers, tabs and what follows the end', () => {
    const entry = readJson('/* "a */{ "n": [007, 1., -.5, 1e2,], "t": "1.\t// 01", }}; junk', '');
    expect([entry.numbers('n'), entry.text('t')]).toEqual([[7, 1, -0.5, 100], '1.\t// 01']);
  });

  test('has limits', () => {
    expect(() => readJson('['.repeat(100_000), 'f')).toThrow('f nests over 32 deep');
    expect(() => readJson(`${'[}'.repeat(100_000)}`, 'f')).toThrow(FileError);
    expect(() => readJson(' '.repeat(1_000_001), 'f')).toThrow('which is the limit');
  });
});

test('damage to any file gives a level that starts, or a FileError', async () => {
  const scraps = fc.constantFrom(
    '',
    '"',
    '{',
    '}',
    '[',
    'null',
    '1e999',
    '-',
    '[[]]',
    'true',
    '"x"',
    '{}',
  );
  const paths = Object.keys(PACKS).filter((path) => path.endsWith('.json'));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...paths), fc.nat(), scraps, async (path, at, scrap) => {
      const tokens = PACKS[path].match(/"[^"]*"|[\w.]+|\s+|./g);
      const damaged = tokens.with(at % tokens.length, scrap).join('');
      const failure = await (async () => {
        const { levels } = await openFolder(folderOf(filesOf({ [path]: damaged })), kits);
        await hexagon.start(await levels.at(-1).read());
      })().catch((error) => error);
      expect(failure ?? new FileError('')).toBeInstanceOf(FileError);
    }),
    { numRuns: 200 },
  );
});
