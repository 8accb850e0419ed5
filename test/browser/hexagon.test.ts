import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { writeLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { scripted } from '../../packages/hexagon/src/testing/game.ts';
import { isNear, screenshot } from '../support/browser.ts';
import { tickwork } from '../support/command.ts';
import { root, scratchFolder } from '../support/paths.ts';
import { usePlayer } from './player-page.ts';

const open = usePlayer();

function saved(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

/** Holding right ends against the side of a long wall, and only then is a second sent there. */
const CORNERED = `
  function onLoad()
    w_wall(3, 5000)
    l_addTracked('dice', 'dice')
  end
  function onInput()
    dice = math.random(1000) + math.sin(l_getLevelTime())
    if u_getPlayerAngle() > 2.6 and not cornered then
      cornered = true
      t_wait(60)
      w_wall(2, 40)
    end
  end`;

const settings = {
  difficulties: [2],
  wallSpawnDistance: 70,
  style: { main: { value: '#00ff00' }, player: { source: 'fixed', value: '#ff00ff' }, depth: 0 },
};

test('a Lua level is played by keyboard, and its replay has one hash in Chromium and Node', async () => {
  const level = saved('level.json', writeLevel(scripted(CORNERED, settings)));
  const player = await open([level]);
  const { page, button } = player;
  await button('2').click();
  await button('Play').click();
  await page.locator('.clock', { hasNotText: '0:00.0' }).waitFor();
  const drawn = (await screenshot(page)).find((color) => isNear(color, [255, 0, 255], 40));
  expect([drawn.left, drawn.top]).toEqual([expect.closeTo(269, -1), expect.closeTo(156, -1)]);

  await page.keyboard.down('ArrowRight');
  await page.getByText(/New best 0:\d\d\.\d/).waitFor();
  await page.keyboard.up('ArrowRight');
  await page.keyboard.press('Escape');
  await button('Watch').click();
  const first = await player.watchToEnd();
  expect(first.outcome).toBe('died');
  const downloading = page.waitForEvent('download');
  await button('Save replay').click();
  const replay = await (await downloading).path();
  await button('Watch').click();
  await player.reaches('game');
  expect(await player.result()).toEqual(first);

  const { results } = tickwork(['run', '--json', '--replay', replay, level, level]);
  const expected = { ...first, difficulty: '2', errors: [] };
  expect(results).toMatchObject([expected, expected]);
});

test('the level with transformations has the hash in Chromium that it has in Node', async () => {
  const level = join(root, 'apps/player/levels/prism.json');
  const whole = JSON.parse(readFileSync(level.replace('.json', '.replay.json'), 'utf8'));
  const inputs = whole.inputs.filter(([tick]) => tick < 1500);
  const replay = saved('short.json', JSON.stringify({ ...whole, ticks: 1500, inputs }));
  const [{ outcome, ticks, hash }] = tickwork(['run', '--json', '--replay', replay, level]).results;
  expect(ticks).toBeGreaterThan(1500);
  const player = await open([level, '--replay', replay]);
  expect(await player.watchToEnd()).toEqual({ outcome, ticks, hash });
});

test('reduced motion holds the view still, and leaves the run as it was', async () => {
  const spinning = { ...settings, wallSpawnDistance: 400, rotationSpeed: 0.15 };
  const level = saved('level.json', writeLevel(scripted('w_wall(0, 40)', spinning)));
  const replay = join(scratchFolder(), 'idle.json');
  const [{ outcome, ticks, hash }] = tickwork(['run', '--json', '--record', replay, level]).results;
  const player = await open([level, '--replay', replay], { reducedMotion: 'reduce' });
  expect(await player.result()).toEqual({ outcome, ticks, hash });
  await player.page.locator('.backdrop').evaluate((element) => (element.style.display = 'none'));
  const drawn = (await screenshot(player.page)).find((color) => isNear(color, [255, 0, 255], 40));
  expect([drawn.left, drawn.top]).toEqual([expect.closeTo(269, -1), expect.closeTo(156, -1)]);
});

test('a zipped pack opens, and an endless loop or a memory bomb stops with a message', async () => {
  const level = (name) => `{ "name": "${name}", "styleId": "s", "luaFile": "Scripts/${name}.lua" }`;
  const late = (code) => `function onUpdate() if l_getLevelTime() > 0.3 then\n${code} end end`;
  const files = {
    'pack.json': '{ "disambiguator": "d", "name": "faults", "author": "a" }',
    'Styles/s.json': '{ "id": "s" } // Plain.',
    'Levels/loop.json': level('Loop'),
    'Levels/bomb.json': level('Bomb'),
    'Scripts/Loop.lua': late('while true do end'),
    'Scripts/Bomb.lua': late('local text = "x" while true do text = text .. text end'),
  };
  const entries = Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]);
  const player = await open([saved('pack.zip', zipSync(Object.fromEntries(entries)))]);
  const { page, button } = player;
  for (const [name, message] of [
    ['Loop', /faults\/Scripts\/Loop\.lua:2: .*endless/],
    ['Bomb', /faults\/Scripts\/Bomb\.lua:2: .*memory/],
  ]) {
    await page.getByRole('button', { name }).click();
    await button('Play').click();
    await page.getByText(message).waitFor();
    await page.keyboard.press('Escape');
    await player.reaches('paused');
    expect(await player.title()).toBe('Paused');
    await button('Levels').click();
  }
});
