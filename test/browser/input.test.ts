import { expect, test } from 'vitest';
import { screenshot } from '../support/browser.ts';
import { useEnginePage } from './engine-page.ts';

const open = useEnginePage();

/** A whole game, started with one call: its square is red while `jump` is held. */
async function play(options) {
  const page = await open(options);
  await page.evaluate(() => {
    const controls = {
      jump: { keys: ['Space', 'ArrowDown'] },
      left: { pointer: 'left' },
      right: { pointer: 'right' },
    };
    const show = tw.system('show', {
      stage: 'update',
      writes: [tw.Sprite],
      run: ({ input }) =>
        world.set(hero, tw.Sprite, { tint: input.held('jump') ? '#ff0000' : '#0000ff' }),
    });
    const actions = Object.keys(controls);
    const plugins = [tw.plugin('game', { requires: [tw.render], systems: [show], actions })];
    window.world = tw.createWorld({ tickRate: 240, plugins });
    window.hero = put('square', 0, 0);
    window.game = tw.run(world, { canvas, controls, art });
    document.body.style.height = '3000px';
  });
  return page;
}

/** The changes of input so far, once the game has had time for any that are on their way. */
async function changes(page) {
  const tick = await page.evaluate(() => world.tick);
  await page.waitForFunction((tick) => world.tick > tick + 70, tick);
  const inputs = await page.evaluate(() => world.recording().inputs);
  return inputs.map(([, action, value]) => `${action} ${value}`);
}

test('real keys reach the game and the screen, and do not scroll the page', async () => {
  const page = await play();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.down('Space');
  await page.keyboard.down('Space');
  expect(await changes(page)).toEqual(['jump 1', 'jump 0', 'jump 1']);
  expect((await screenshot(page)).at(240, 160)).toEqual([255, 0, 0]);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('fields keep their keys, and buttons keep Space', async () => {
  const page = await play();
  await page.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', '<input><button>Go</button>');
    document.querySelector('button').addEventListener('click', () => (window.clicked = true));
  });
  await page.locator('input').pressSequentially('a b');
  await page.locator('button').press('Space');
  expect(await changes(page)).toEqual([]);
  expect(await page.locator('input').inputValue()).toBe('a b');
  expect(await page.evaluate(() => window.clicked)).toBe(true);
  await page.keyboard.press('ArrowDown');
  expect(await changes(page)).toEqual(['jump 1', 'jump 0']);
});

test("only the mouse's main button counts, and it may be released off the canvas", async () => {
  const page = await play();
  await page.evaluate(() => void (canvas.style.height = '200px'));
  await page.mouse.click(400, 100, { button: 'middle' });
  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.mouse.move(100, 300);
  await page.mouse.up();
  expect(await changes(page)).toEqual(['left 1', 'left 0']);
});

test('fingers work the two halves at once', async () => {
  const page = await play({ hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const [first, second, third] = [50, 100, 400].map((x, id) => ({ x, y: 250, id }));
  await touch('touchStart', first, second);
  await touch('touchStart', first, second, third);
  await touch('touchEnd', first);
  await touch('touchMove', { ...second, y: 50 }, third);
  expect(await changes(page)).toEqual(['left 1', 'right 1']);
  await touch('touchEnd');
  expect((await changes(page)).slice(2).toSorted()).toEqual(['left 0', 'right 0']);
});

test('run names what is missing', async () => {
  const page = await open();
  const bare = () => tw.run(tw.createWorld(), { canvas });
  const unbound = () => tw.run(stage(), { canvas, controls: { fly: { keys: ['KeyF'] } } });
  await expect(page.evaluate(bare)).rejects.toThrow('Add the render plugin');
  await expect(page.evaluate(unbound)).rejects.toThrow('no action "fly"');
});
