import { createRandom, FileError } from 'tickwork';
import { Attempt, folderOf, readLevel, writeLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { tiles } from '../index.ts';

function xml({
  type = 'level',
  version = '0.92',
  easy = false,
  needs = [],
  script = '',
  more = '',
} = {}) {
  const dependencies = needs.map(
    ([path, preload = true]) =>
      `<el:dependency el:path="${path}" el:id="${path}" el:release="2" el:preload="${preload}"/>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<el:level xmlns:el="http://enigma-game.org/schema/level/1"><el:protected>
  <el:info el:type="${type}">
    <el:identity el:title="Caf&#233;" el:id="x"/><el:author el:name="Tickwork"/>
    <el:compatibility el:enigma="${version}" el:engine="oxyd1">${dependencies.join('')}</el:compatibility>
    <el:modes el:easy="${easy}" el:network="true"/>
  </el:info>
  <el:luamain><![CDATA[${script}]]></el:luamain>${more}
</el:protected></el:level>`;
}

const folderWith = (files) =>
  folderOf(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));

function find(text, files) {
  const place = files && { folder: folderWith(files), path: 'levels/pack/level.xml' };
  return tiles.findLevels({ name: 'level.xml', bytes: Buffer.from(text), place });
}

const detailsOf = async (found) => (await tiles.inspect(await found.read())).details;

test('an XML level brings its name, modes and English strings, and is whole as a native file', async () => {
  const more = `<el:i18n><el:string el:key="text1"><el:english>Two
    lines</el:english><el:translation el:lang="de">Zwei</el:translation></el:string></el:i18n>`;
  const level = await find(xml({ script: 'create_world(39, 13)', more }))[0].read();
  expect(level).toMatchObject({
    name: 'Café',
    author: 'Tickwork',
    settings: {
      engine: 'oxyd1',
      twoPlayerGame: true,
      strings: [{ key: 'text1', text: 'Two lines' }],
    },
  });
  expect((await tiles.inspect(readLevel(writeLevel(level)))).details.width).toBe(39);
});

test('a level with an easy mode is found twice, hard first', async () => {
  const found = find(xml({ easy: true, script: 'create_world(difficult and 39 or 20, 13)' }));
  expect(found.map(({ name }) => name)).toEqual(['Café', 'Café (easy)']);
  expect([(await detailsOf(found[0])).width, (await detailsOf(found[1])).width]).toEqual([39, 20]);
});

test('libraries are found by path and release above the level, and load after their own', async () => {
  const files = {
    'levels/lib/a.xml': xml({ type: 'library', script: 'width = 1' }),
    'levels/lib/a_2.xml': xml({
      type: 'library',
      needs: [['lib/b'], ['lib/c', false]],
      script: 'width = base * 2',
    }),
    'levels/lib/b.xml': xml({ type: 'library', needs: [['lib/a']], script: 'base = 15' }),
    'levels/lib/c.xml': xml({ type: 'library', script: 'height = width + 1' }),
  };
  const [found] = find(
    xml({ needs: [['lib/a'], ['lib/c']], script: 'create_world(width, height)' }),
    files,
  );
  expect(await detailsOf(found)).toMatchObject({ width: 30, height: 31 });
});

test('a library that is missing, or outside the folder, is named', async () => {
  await expect(find(xml({ needs: [['lib/ant']] }))[0].read()).rejects.toThrow(
    'needs the library "lib/ant"',
  );
  await expect(find(xml({ needs: [['../../../x']] }), { 'x.txt': '' })[0].read()).rejects.toThrow(
    FileError,
  );
});

test('a plain Lua level may be in Lua 4, and load files beside it', async () => {
  const script =
    'dofile(enigma.FindDataFile("levels/sizes.lua"))\nfor _, w in widths do create_world(w, 13) end';
  expect((await detailsOf(find(script, { 'levels/sizes.lua': 'widths = { 58 }' })[0])).width).toBe(
    58,
  );
});

test.each(['1.1', '1.10', '1.20'])('a level for version %s is refused as new-API', (version) => {
  expect(() => find(xml({ version }))).toThrow(`Enigma's new API (version ${version})`);
});

test('a library and a file that is cut short are refused, and other files are passed over', () => {
  expect(() => find(xml({ type: 'library' }))).toThrow('a library');
  expect(() => find(xml().slice(0, -30))).toThrow('cut short');
  expect([find('<plist></plist>'), find('print("hello")')]).toEqual([undefined, undefined]);
});

test('a folder lists its old-API levels by pack', async () => {
  const files = {
    'one/a.xml': xml({
      easy: true,
      needs: [['lib/size']],
      script: 'create_world(difficult and side or 20, 13)',
    }),
    'one/new.xml': xml({ version: '1.10' }),
    'one/z.xml': xml({ easy: true }),
    'two/b.lua': 'Require("levels/maker.lua") make()',
    'maker.lua': 'function make() create_world(20, 13) end',
    'lib/size.xml': xml({ type: 'library', script: 'side = 39' }),
    'index.lua': 'enigma.AddLevelPack("a", "b")',
  };
  const found = await tiles.browse(folderWith(files), Object.keys(files));
  expect(found.map(({ group, name }) => `${group}: ${name}`)).toEqual([
    'one: Café',
    'one: Café (easy)',
    'one: Café',
    'one: Café (easy)',
    'two: b',
  ]);
  expect([(await detailsOf(found[0])).width, (await detailsOf(found[1])).width]).toEqual([39, 20]);
});

test('a level that is won leads to the next of its pack, in the same mode', async () => {
  const files = {
    'one/a.xml': xml({ easy: true }),
    'one/b.xml': xml({ easy: true }),
    'two/c.xml': xml(),
  };
  const [, easy] = await tiles.browse(folderWith(files), Object.keys(files));
  const world = await tiles.start(await easy.read());
  expect(easy.next(world)).toBeUndefined();
  world.resource(Attempt).outcome = 'finished';
  expect((await easy.next(world).read()).settings.difficulty).toBe('easy');
  expect(easy.next(world).next(world)).toBeUndefined();
});

test('damage to a file gives a FileError or a level, and nothing else', async () => {
  const random = createRandom(9);
  const whole = xml({
    easy: true,
    needs: [['lib/a']],
    script: 'create_world(20, 13) oxyd(1, 2) set_actor("ac-blackball", 3, 4, { player = 0 })',
  });
  const files = { 'levels/lib/a.xml': xml({ type: 'library' }) };
  const outcomes = new Set();
  for (let round = 0; round < 150; round++) {
    const at = random.integer(0, whole.length);
    const text =
      whole.slice(0, at) +
      random.pick(['', '<', '"', '&', '9', '-', '\0', ']]>', '{']) +
      whole.slice(at + random.integer(0, 6));
    const open = async () => (await find(text, files)?.[0].read().then(tiles.start), 'opened');
    outcomes.add(await open().catch((error) => (error instanceof FileError ? 'refused' : error)));
  }
  expect([...outcomes].toSorted()).toEqual(['opened', 'refused']);
});
