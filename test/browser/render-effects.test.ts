import { expect, test } from 'vitest';
import { useEnginePage } from './engine-page.ts';

const open = useEnginePage();
const [WIDTH, HEIGHT] = [240, 160];
const [BLACK, WHITE, RED, ORANGE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [200, 100, 0],
];

/** Runs in the page. A unit is a pixel, and a screen height is 160 of them. */
function photograph({ effects, range, scenery, reducedMotion = false, follow }) {
  const pen = () => renderer.screen;
  const sceneries = {
    flat: () => pen().rect(-120, -80, 240, 160, 0xc86400),
    // The red of a pixel is its column and the green its row, so each says where it came from.
    map: () => pen().quad(-120, -80, 120, -80, 120, 80, -120, 80, 0, 0xf00000, 0xf0a000, 0x00a000),
    box: () => pen().rect(30, -10, 20, 20, 0xffffff),
    layers() {
      pen().rect(-100, -10, 20, 20, 0xff0000);
      renderer.atLayer(2, () => pen().rect(-10, 30, 20, 20, 0xff0000));
    },
  };
  const layered = scenery === 'layers';
  stage({ background: sceneries[scenery] });
  if (layered) {
    const late = [
      tw.system('front', {
        stage: 'draw',
        after: [tw.drawSprites],
        run: () => pen().rect(50, -10, 20, 20, 0xff0000),
      }),
      tw.system('hud', { stage: 'overlay', run: () => pen().rect(80, -10, 20, 20, 0xff0000) }),
      tw.system('back', { stage: 'background', run: sceneries.layers }),
    ];
    window.world = tw.createWorld({
      plugins: [tw.plugin('late', { requires: [tw.render], systems: late })],
    });
    world.provide(tw.Renderer, renderer);
    tw.addArt(world, art);
    for (const layer of [1, 2, 3]) put('square', (layer - 2) * 30, 0, { layer, tint: '#ff0000' });
  }
  Object.assign(world.resource(tw.Camera), { width: 240, height: 160 });
  tw.setChannel(world, 1, { color: '#ff0000' });
  Object.assign(world.resource(tw.EffectRange), range);
  const target = follow && { target: world.spawn(tw.Transform(follow)) };
  for (const [name, values] of Object.entries(effects)) {
    Object.assign(world.resource(tw.screenEffects[name]), values, target);
  }
  renderer.reducedMotion = reducedMotion;
  world.frame();
  const gl = canvas.getContext('webgl2');
  const pixels = new Uint8Array(canvas.width * canvas.height * 4);
  gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return { pixels: pixels.toBase64(), drawCalls: renderer.stats.drawCalls, error: gl.getError() };
}

const near = (numbers) =>
  numbers.map((number) => ({ asymmetricMatch: (seen) => Math.abs(seen - number) <= 2.5, number }));

test('each screen effect changes the picture in its own way', async () => {
  const page = await open({ viewport: { width: WIDTH, height: HEIGHT } });
  async function draw(scenery, effects, more = {}) {
    const { pixels, drawCalls, error } = await page.evaluate(photograph, {
      scenery,
      effects,
      ...more,
    });
    expect(error).toBe(0);
    const data = Buffer.from(pixels, 'base64');
    const at = (x, y) => {
      const start = ((y + HEIGHT / 2) * WIDTH + x + WIDTH / 2) * 4;
      return [...data.subarray(start, start + 3)];
    };
    /** On the map, how far from a pixel its colour came. */
    const shift = (x, y) => [at(x, y)[0] - WIDTH / 2 - x, at(x, y)[1] - HEIGHT / 2 - y];
    return { at, shift, drawCalls };
  }
  const flat = async (effects, more) => (await draw('flat', effects, more)).at(0, 0);
  const check = (name, seen, ...wanted) =>
    expect.soft(seen.flat(), name).toEqual(near(wanted.flat(2)));
  let shot;

  expect((await draw('flat', {})).drawCalls).toBe(1);
  check('grey', await flat({ greyScale: { amount: 1 } }), [100, 100, 100]);
  check(
    'luminance',
    await flat({ greyScale: { amount: 1, luminance: true, channel: 1 } }),
    [118, 0, 0],
  );
  check('sepia', await flat({ sepia: { amount: 1 } }), [156, 138, 108]);
  check('invert', await flat({ invertColor: { amount: 1, green: 0 } }), [55, 100, 255]);
  check('hue', await flat({ hue: { turn: 120 } }), [0, 200, 100]);
  check('edit', await flat({ editColor: { red: 0.5, addBlue: 0.2 } }), [100, 100, 51]);
  const chain = {
    invertColor: { amount: 1 },
    hue: { turn: 120 },
    editColor: { red: 0 },
    chromatic: { x: 1 },
  };
  check('chain', await flat(chain), [0, 55, 155]);
  check('calm', await flat(chain, { reducedMotion: true }), [0, 200, 100]);

  shot = await draw(
    'flat',
    { lensCircle: { strength: 1, size: 0.2, channel: 1 } },
    { follow: { x: 60, y: 30 } },
  );
  check(
    'lens',
    [shot.at(60, 30), shot.at(85, 30), shot.at(92, 30), shot.at(60, -30)],
    ORANGE,
    ORANGE,
    RED,
    RED,
  );
  shot = await draw('box', { chromatic: { x: 5 } });
  check('chromatic', [shot.at(27, 0), shot.at(40, 0), shot.at(52, 0)], [0, 0, 255], WHITE, RED);
  shot = await draw('map', { pixelate: { x: 40, y: 20, hardEdges: true } });
  check(
    'pixelate',
    [shot.at(1, 1), shot.at(18, 8), shot.at(21, 11)],
    [130, 85, 0],
    [130, 85, 0],
    [150, 95, 0],
  );
  shot = await draw('box', { splitScreen: { x: 1 } });
  check('split', [shot.at(-40, 0), shot.at(80, 0), shot.at(40, 0)], WHITE, WHITE, BLACK);
  shot = await draw('map', { bulge: { amount: 1, radius: 0.5 } });
  check(
    'bulge',
    [shot.shift(40, 0), shot.shift(0, -40), shot.shift(100, 0)],
    [-13, 0],
    [0, 14],
    [0, 0],
  );
  shot = await draw('map', { pinch: { x: 1, radius: 0.5 } });
  check(
    'pinch',
    [shot.shift(40, 0), shot.shift(0, 40), shot.shift(100, 0)],
    [10, 0],
    [0, 0],
    [0, 0],
  );

  // The band is 40 pixels thick, so with its front at 64 its crest is at 54 and its trough at 34.
  const shock = { strength: 2, travelled: 0.4, fadeIn: 0, fadeOut: 0 };
  shot = await draw('map', { shockWave: shock });
  check(
    'wave',
    [shot.shift(54, 0), shot.shift(0, 34), shot.shift(10, 0), shot.shift(70, 0)],
    [13, 0],
    [0, -13],
    [0, 0],
    [0, 0],
  );
  shot = await draw('map', { shockLine: shock });
  check(
    'line',
    [shot.shift(-66, 60), shot.shift(-86, -60), shot.shift(0, 0)],
    [13, 0],
    [-13, 0],
    [0, 0],
  );
  shot = await draw('map', { shockLine: { ...shock, vertical: true, dual: true } });
  check(
    'dual line',
    [shot.shift(90, 54), shot.shift(0, -54), shot.shift(0, 0)],
    [0, 13],
    [0, -13],
    [0, 0],
  );

  const isStreak = ([red]) => red > 30 && red < 225;
  shot = await draw('box', { motionBlur: { x: 4 } });
  expect
    .soft([shot.at(20, 0), shot.at(55, 0), shot.at(40, -15)].map(isStreak))
    .toEqual([true, false, false]);
  shot = await draw('box', { radialBlur: { size: 1 } });
  expect.soft([shot.at(55, 0), shot.at(25, 0)].map(isStreak)).toEqual([true, false]);

  shot = await draw('map', { glitch: { strength: 1, colorOffsetX: 0, colorOffsetY: 0 } });
  const rows = Array.from({ length: HEIGHT }, (_, row) => row - HEIGHT / 2);
  const jolts = rows.map((y) => shot.shift(0, y)[0]);
  const slices = jolts.filter((jolt, row) => Math.abs(jolt - jolts[row - 1]) > 1).length;
  expect.soft(slices).toBeGreaterThan(5);
  expect.soft(slices).toBeLessThanOrEqual(10);
  check(
    'slices move whole',
    rows.map((y) => shot.shift(60, y)),
    jolts.map((jolt) => [jolt, 0]),
  );
  shot = await draw('map', { chromaticGlitch: { strength: 5, speed: 0 } });
  check('wavering', [shot.shift(0, 10), shot.shift(0, 30)], [8, 0], [-8, 0]);
  shot = await draw('flat', { chromaticGlitch: { lineStrength: 2.5, speed: 0 } });
  check(
    'scan lines',
    [shot.at(0, 0), shot.at(0, 2), shot.at(0, 4)],
    [100, 50, 0],
    ORANGE,
    [100, 50, 0],
  );

  /** Background, layers 1 to 3, foreground, overlay and the interlude of layer 2: 1 if turned. */
  async function turned(range) {
    const { at } = await draw('layers', { hue: { turn: 120 } }, { range });
    const colors = [...[-90, -30, 0, 30, 60, 90].map((x) => at(x, 0)), at(0, 40)];
    return colors.map((color) => ({ '255,0,0': 0, '0,255,0': 1 })[color.join()] ?? '?').join('');
  }
  expect(await turned({})).toBe('1111111');
  expect(await turned({ lowestLayer: 2, highestLayer: 2 })).toBe('0010001');
  expect(await turned({ highestLayer: 1 })).toBe('1100000');
  expect(await turned({ lowestLayer: 3, highestLayer: 1000 })).toBe('0001100');
  expect(await turned({ lowestLayer: 1001 })).toBe('0000010');

  await page.evaluate(() => loseAndRestoreContext());
  check('restored', await flat(chain), [0, 55, 155]);
  expect(await turned({ lowestLayer: 2, highestLayer: 2 })).toBe('0010001');
});
