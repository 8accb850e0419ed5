import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeReplay } from 'tickwork';
import { isNear, screenshot } from '../support/browser.ts';
import { tickwork } from '../support/command.ts';
import { useDebugPage } from './debug-page.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
/** A spike in group 5; a spawn, which spawns a move of the spike; and a far block. */
const LEVEL = [
  'kA2,0',
  '1,8,2,165,3,135,57,5',
  '1,1268,2,60,3,105,51,4,63,0.25',
  '1,901,2,90,3,165,57,4,62,1,51,5,28,30,10,0.1',
  '1,1,2,90000,3,15;',
].join(';');
const jump = (at) => ({
  tickRate: 240,
  seed: 1,
  ticks: 400,
  inputs: [
    [at, 'jump', 1],
    [at + 5, 'jump', 0],
  ],
  tuning: [],
});

const open = useDebugPage({
  'level.txt': LEVEL,
  'named.gmd': `<d><k>k2</k><s>${MARKUP.replaceAll('<', '&lt;')}</s><k>k4</k><s>${LEVEL}</s></d>`,
  'spike.txt': 'kA2,0;1,8,2,150,3,15;',
  'jump.json': writeReplay(jump(30)),
  'late.json': writeReplay(jump(50)),
});
const openJump = () => open('debug level.txt --replay jump.json');
const PATIENT = { timeout: 60_000 };

function valuesOf(page, name) {
  return page.evaluate((name) => {
    const component = world.components.find((each) => each.name === name);
    return world.get(world.query(component).entities.at(-1), component);
  }, name);
}

async function countPixels(page, color) {
  const shot = await screenshot(page.locator('#game'));
  return shot.find((each) => isNear(each, color, 12));
}

async function download({ page, click }, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), click(button)]);
  return file.path();
}

test('changing gravity gives another jump, drawn first as a ghost, and the replay holds it', async () => {
  const app = await openJump();
  const { page, scrubTo, type, tab, moment, cwd } = app;
  await scrubTo(110);
  const usual = await valuesOf(page, 'Transform');
  await scrubTo(20);
  const gold = [255, 200, 60];
  const { top: cubeTop } = await countPixels(page, gold);
  await type('physics.gravity', '0.7');
  await page.getByText('The same inputs, from here').waitFor();
  await expect
    .poll(async () => (await countPixels(page, gold)).top, PATIENT)
    .toBeLessThan(cubeTop - 50);

  await scrubTo(110);
  expect((await valuesOf(page, 'Transform')).y).toBeGreaterThan(usual.y + 20);
  const [, hash] = await moment();
  await tab('Compare');
  const saved = await download(app, 'Save replay');
  const line = ['run', 'level.txt', '--replay', saved, '--ticks', '110', '--json'];
  expect(tickwork(line, { cwd }).results[0].hash).toBe(hash);
});

test('a system that is switched off does nothing until it is switched on', async () => {
  const { page, click } = await open('debug level.txt');
  const xAfterStep = async () => {
    await click('Step a tick');
    return (await valuesOf(page, 'Player')).x;
  };
  const first = await xAfterStep();
  await page.getByRole('switch', { name: 'physics', exact: true }).uncheck();
  expect(await xAfterStep()).toBe(first);
  await page.getByRole('switch', { name: 'physics', exact: true }).check();
  expect(await xAfterStep()).toBeCloseTo(first * 2);
});

test('scrubbing back gives the earlier hash, and play can go on from there', async () => {
  const { page, click, scrubTo, moment } = await open('debug level.txt');
  const playPast = async (tick) => {
    await page.waitForFunction((tick) => world.tick > tick, tick);
    await click('Pause');
    return moment();
  };
  await click('Play');
  await page.keyboard.press('Space', { delay: 50 });
  const earlier = await playPast(150);
  const tick = Number(earlier[0].replaceAll(',', ''));
  await click('Play');
  await page.keyboard.press('Space', { delay: 50 });
  const later = await playPast(tick + 150);
  expect(later[1]).not.toBe(earlier[1]);
  expect(await page.evaluate(() => world.recording().inputs.length)).toBeGreaterThan(0);

  await scrubTo(tick);
  expect(await moment()).toEqual(earlier);
  await scrubTo(later[0].replaceAll(',', ''));
  expect(await moment()).toEqual(later);
  await scrubTo(tick);
  await click('Take over');
  await playPast(tick);
  expect(await page.evaluate(() => [world.playing, timeline.end - world.tick])).toEqual([false, 0]);
});

test('an edit changes an entity, stays on the timeline, and is where the replay parts', async () => {
  const { page, click, tab, type, scrubTo } = await openJump();
  await scrubTo(10);
  const { count: whiteBefore } = await countPixels(page, [255, 255, 255]);
  await tab('Entities');
  await page.getByLabel('Search entities').fill('Player');
  await page.locator('.list button').click();
  await page.getByText('a replay does not hold them').waitFor();
  const outline = async () => (await countPixels(page, [255, 255, 255])).count - whiteBefore;
  await expect.poll(outline, PATIENT).toBeGreaterThan(50);
  await type('Player.y', '400');
  expect((await valuesOf(page, 'Player')).y).toBe(400);
  await type('Avatar.width', '-1');
  expect(await page.getByRole('alert').last().textContent()).toContain('must be at least 0');

  await scrubTo(5);
  expect(await page.getByLabel('Player.y', { exact: true }).inputValue()).toBe('105');
  await scrubTo(15);
  expect((await valuesOf(page, 'Player')).y).toBeGreaterThan(390);
  expect(await page.evaluate(() => timeline.editedTicks)).toEqual([10]);
  await tab('Compare');
  await click('Check that this run reproduces');
  expect(await page.locator('dd').first().textContent()).toBe('10');
  expect((await page.locator('dd').allTextContents()).slice(3)).toEqual(['Player.y', '400', '105']);
});

test('a pick leads from an entity to the triggers that moved it, and why', async () => {
  const { page, click, scrubTo } = await openJump();
  await scrubTo(100);
  await click('Hitboxes');
  const hazard = [255, 111, 134];
  await expect
    .poll(async () => (await countPixels(page, hazard)).count, PATIENT)
    .toBeGreaterThan(0);
  await scrubTo(140);
  await page.evaluate(() => world.frame());
  const { left, right, top, bottom } = await countPixels(page, hazard);
  const canvas = await page.locator('#game').boundingBox();
  await click('Pick');
  await page.locator('.picking').waitFor();
  await page.mouse.click(canvas.x + (left + right) / 2, canvas.y + (top + bottom) / 2);
  await page.getByRole('button', { name: 'group 5' }).waitFor();

  await click('Which triggers acted on it?');
  await page.locator('.list button').click();
  const steps = await page.locator('.chain li').allTextContents();
  expect(steps).toEqual([
    expect.stringMatching(/^the playhead passed.*spawn trigger.*group 4/),
    expect.stringMatching(/^60 ticks later, that spawned group 4.*move trigger.*group 5/),
  ]);
});

test('two replays are compared down to the system and field', async () => {
  const { page, click, tab, cwd } = await openJump();
  await tab('Compare');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    click('Compare with a replay…'),
  ]);
  await chooser.setFiles(join(cwd, 'late.json'));
  const verdict = await page.getByRole('status').filter({ hasText: 'The runs differ' }).innerText();
  expect(verdict).toMatch(/tick\s+31\s+system\s+\w+\s+entity.+field\s+\w+\.\w+/s);
  expect(verdict).toContain('different values of jump: 1 and 0');
  expect(await page.evaluate(() => world.tick)).toBe(0);
});

test('presets outlast the page, and tuning outlasts a restart', async () => {
  const { page, click, type } = await open('debug level.txt');
  const gravity = () => page.getByLabel('physics.gravity').inputValue();
  await type('physics.gravity', '2');
  await page.getByText('Presets').click();
  await page.getByLabel('Preset name').fill(MARKUP);
  await click('Save');
  await page.reload();
  expect(await gravity()).toBe('1');
  await click('Step a tick');
  await page.getByText('Presets').click();
  await click(`Load ${MARKUP}`);
  expect(await page.locator('pre').textContent()).toBe('world.tune("physics.gravity", 2);');
  await click('Start again');
  expect(await gravity()).toBe('2');
  expect(await page.locator('img').count()).toBe(0);
});

test('the profile shows systems and draw calls, and exports a trace', async () => {
  const app = await openJump();
  const { page, click, tab, figure } = app;
  await tab('Profile');
  await click('Play');
  await page.getByRole('row', { name: /^physics .*s/ }).waitFor();
  await click('Pause');
  expect(Number(await figure('draw calls'))).toBeGreaterThan(0);
  const { traceEvents } = JSON.parse(readFileSync(await download(app, 'Export trace'), 'utf8'));
  const names = traceEvents.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['tick', 'physics', 'frame', 'drawSprites']));
});

test('it opens the starter, keeps names as text, and survives a bad file', async () => {
  const { page, click, tab, cwd } = await open('debug named.gmd');
  await page.getByLabel('Timeline').waitFor();
  expect(await page.getByLabel('Game', { exact: true }).textContent()).toContain(MARKUP);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    click('Open a level or replay…'),
  ]);
  await chooser.setFiles({
    name: join(cwd, 'a.gmd'),
    mimeType: 'text/plain',
    buffer: Buffer.from('%PDF-1.7'),
  });
  expect(await page.getByRole('alert').textContent()).toContain('not a level');

  await page.getByLabel('Game', { exact: true }).selectOption('Flail');
  await page.getByLabel('steer.thrust').waitFor();
  await tab('Live');
  await page.getByRole('button', { name: /^Sliders/ }).click();
  const value = page.locator('.plot .number').first();
  const before = await value.textContent();
  await click('Play');
  await expect.poll(() => value.textContent(), PATIENT).not.toBe(before);
});

test('the player fetches the panel on a key, and then waits at a death', async () => {
  const { page, click, scrubTo, figure, tab } = await open('play spike.txt');
  await page.locator('[data-screen=ready]').waitFor();
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.keyboard.press('Backquote');
  await click('Play');
  expect(scripts).not.toEqual([]);
  await page.getByText('died').waitFor();
  const death = Number(await figure('tick'));
  await scrubTo(death - 20);
  await tab('Entities');
  await page.getByLabel('Search entities').pressSequentially('rp');
  expect(Number(await figure('tick'))).toBe(death - 20);
  await click('Close the panel');
  await page.locator('[data-screen=paused]').waitFor();
  expect(await page.locator('tickwork-debug').count()).toBe(0);
});
