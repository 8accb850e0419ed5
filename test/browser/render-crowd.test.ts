import { expect, test } from 'vitest';
import { useEnginePage } from './engine-page.ts';

const open = useEnginePage();

test('a crowd is drawn as the general path draws it, whatever happens to it', async () => {
  const page = await open({ viewport: { width: 240, height: 160 } });
  const results = await page.evaluate(async () => {
    const FAR = 5e7;
    // A group that nothing acts on sends the second world's sprites down the general path.
    const worlds = [false, true].map((grouped) => {
      const world = stage();
      const random = tw.createRandom(3);
      Object.assign(world.resource(tw.Camera), { x: FAR, rotation: 20, mirror: -1 });
      for (let i = 0; i < 2400; i++) {
        const image = i % 800 === 700 ? 'stripes' : random.pick(['square', 'corner']);
        const tint = `#${random.integer(0x100000, 0xffffff).toString(16)}`;
        const sprite = { tint, layer: Number(i % 9 === 0), channel: i % 2, blending: i % 7 === 0 };
        const [x, y] = [FAR + random.range(-300, 300), random.range(-200, 200)];
        const entity = put(image, x, y, sprite, tw.Interpolated);
        world.set(entity, tw.Transform, { rotation: random.range(-900, 900), scaleX: i % 3 || -1 });
        if (grouped) world.add(entity, tw.inGroups(world, 5));
      }
      world.step();
      return world;
    });
    const gl = canvas.getContext('webgl2');
    const photograph = (world) => {
      world.frame(0.5);
      const pixels = new Uint8Array(canvas.width * canvas.height * 4);
      gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return { pixels, drawCalls: renderer.stats.drawCalls };
    };
    const unlike = (a, b) => a.filter((level, i) => Math.abs(level - b[i]) > 8).length / a.length;
    const write = (component, field, change) => (world) => {
      const column = world.columns(component)[field];
      for (const [index, id] of world.query(tw.Sprite).entities.entries()) {
        if (index % 5 === 0) column[id] = change(column[id]);
      }
    };
    const changes = {
      start: () => {},
      x: write(tw.Transform, 'x', (x) => x + 30),
      rotation: write(tw.Transform, 'rotation', (degrees) => degrees + 90),
      scaleY: write(tw.Transform, 'scaleY', () => 2),
      tint: write(tw.Sprite, 'tint', () => 0x00ff00),
      order: write(tw.Sprite, 'order', () => 3),
      opacity: write(tw.Sprite, 'opacity', () => 0.5),
      channel: (world) => tw.setChannel(world, 1, { color: '#4080ff' }),
      skew: write(tw.Transform, 'skew', () => 40),
      destroy: (world) =>
        world
          .query(tw.Sprite)
          .entities.slice(-500)
          .forEach((id) => world.destroy(id)),
    };
    const results = [];
    let last = new Uint8Array(canvas.width * canvas.height * 4);
    const compare = (name) => {
      const [fast, general] = worlds.map(photograph);
      const changed = unlike(fast.pixels, last);
      const calls = [fast.drawCalls, general.drawCalls];
      results.push({ name, wrong: unlike(fast.pixels, general.pixels), changed, calls });
      last = fast.pixels;
    };
    for (const [name, change] of Object.entries(changes)) {
      worlds.forEach(change);
      compare(name);
    }
    await loseAndRestoreContext();
    last = last.map(() => 0);
    compare('restored');
    return results;
  });
  // The GPU's sines are a little coarser, which moves a few samples across an edge.
  expect(results.filter(({ wrong }) => wrong >= 0.005)).toEqual([]);
  expect(results.filter(({ changed }) => changed <= 0.02)).toEqual([]);
  expect(results.filter(({ calls }) => calls[0] < 2 || calls[1] !== 1)).toEqual([]);
  expect(results).toHaveLength(11);
});
