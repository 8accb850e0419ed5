import { synthesise } from 'tickwork/audio';
import { Soundscape } from 'tickwork/triggers';
import { Box } from 'tickwork/scene';
import { beforeEach, expect, test, vi } from 'vitest';
import { buildWorld, kinds } from '../index.ts';
import { play, rigOf, withStone } from '../testing/rig.ts';
import { albumOf, designOf, tileArt } from './art/pictures.ts';
import { tilesView } from './index.ts';
import { pagesOf } from './notice.ts';
import { sounds } from './sounds.ts';

beforeEach(() => void vi.stubGlobal('Path2D', String));
const art = tileArt(30);

/** All that a piece's picture tells a canvas, as text. */
function strokesOf(piece) {
  const calls = [];
  const context = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...values) => {
          calls.push(`${String(method)} ${values.join()}`);
          return { addColorStop: (...stop) => calls.push(stop.join()), toString: () => 'gradient' };
        },
      set: (_, name, value) => calls.push(`${String(name)} ${value}`) > 0,
    },
  );
  art(albumOf(piece).imageOf(piece)).paint(context);
  return calls.join('\n');
}

test('every kind has art, which paints with sound numbers and colours', () => {
  const { board } = play();
  expect([...kinds.values()].filter((kind) => !designOf(kind)).map(({ name }) => name)).toEqual([]);
  const faulty = [...kinds.keys()].filter((name) =>
    /NaN|undefined/.test(strokesOf(board.make(name))),
  );
  expect(faulty).toEqual([]);
});

test.each([
  ['st-laser', 'dir', [0, 1, 2, 3]],
  ['st-laser', 'on', [0, 1]],
  ['st-switch', 'on', [0, 1]],
  ['st-door', 'type', ['h', 'v']],
  ['st-door', 'open', [0, 1]],
  ['st-oneway', 'orientation', [0, 1, 2, 3]],
  ['st-pmirror', 'orientation', [1, 2, 3, 4]],
  ['st-3mirror', 'transparent', [0, 1]],
  ['st-3mirror', 'movable', [0, 1]],
  ['st-puzzle', 'connections', Array.from({ length: 16 }, (_, index) => index + 1)],
  ['st-oxyd', 'flavor', ['a', 'b', 'c', 'd']],
  ['st-key', 'keycode', [0, 1, 2, 3]],
  ['st-shogun', 'holes', [1, 2, 3, 4, 5, 6, 7]],
  ['fl-gradient', 'type', [1, 2, 3, 4, 5, 6, 7, 8]],
])('%s looks different for each %s', (kind, attribute, values) => {
  const { board } = play();
  const pictures = values.map((value) => strokesOf(board.make(kind, { [attribute]: value })));
  expect(new Set(pictures).size).toBe(values.length);
});

test('oxyds give their colours away only when open', () => {
  const { board } = play();
  const stones = Array.from({ length: 30 }, (_, color) => board.make('st-oxyd', { color }));
  expect(new Set(stones.map(strokesOf)).size).toBe(1);
  for (const stone of stones) stone.state = 'open';
  expect(new Set(stones.map(strokesOf)).size).toBe(30);
});

test('a hit is heard, and the view leaves the hash alone', () => {
  const [seen, unseen] = [[tilesView.plugin], []].map((plugins) => {
    const build = (level) => {
      level.setActor('ac-blackball', 1.5, 1.5);
      level.setStone('st-switch', 5, 4);
    };
    const game = rigOf(buildWorld(build, { plugins }));
    game.wait(0.3);
    game.hit(5, 4);
    return game.world;
  });
  expect(seen.resource(Soundscape).voices.map(({ sound }) => sound)).toContain('tiles switch');
  expect(seen.hash()).toBe(unseen.hash());
});

test('every effect can be heard, and none clips', () => {
  const peaks = Object.entries(sounds).map(([name, score]) => {
    const [left] = synthesise(score).channels;
    return [name, left.reduce((most, level) => Math.max(most, Math.abs(level)), 0)];
  });
  expect(peaks.filter(([, peak]) => !(peak > 0.02 && peak < 1))).toEqual([]);
});

test('hitboxes show an unseen stone and the marble', () => {
  const pen = { box: vi.fn(), circle: vi.fn() };
  tilesView.hitboxes(withStone('st-death_invisible').world, new Box().around(0, 0, 999, 999), pen);
  expect(pen.box.mock.calls).toEqual([
    ['hazard', { left: 150, right: 180, top: -120, bottom: -150 }],
  ]);
  expect(pen.circle.mock.calls).toEqual([['player', 45, -45, (30 * 19) / 64]]);
});

test('a text is broken into pages of two lines, inside a word if it must be', () => {
  const pages = pagesOf(' one two three\n abcdefghijk z', ({ length }) => length <= 7);
  expect(pages).toEqual(['one two\nthree', 'abcdefg\nhijk z']);
});
