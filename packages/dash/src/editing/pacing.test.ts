import { expect, test } from 'vitest';
import { dash } from '../kit.ts';
import { at, play } from '../testing/play.ts';
import { forms } from './forms.ts';
import { pacing } from './pacing.ts';

const routeOf = (objects, settings = {}) =>
  pacing.route(
    settings,
    objects.filter(({ type }) => pacing.steers(type)),
  );

test('the route keeps up with the player through speed portals', async () => {
  const objects = [
    at('quadrupleSpeedPortal', 300),
    at('halfSpeedPortal', 1500),
    at('doubleSpeedPortal', 2100, 15, {}, { scaleX: 2 }),
  ];
  const game = (await play(objects, { speed: '3x' })).step(6 * 240);
  const last = routeOf(objects, { speed: '3x' }).at(-1);
  expect(game.player.x).toBeGreaterThan(2300);
  expect(Math.abs(last.x + (6 - last.time) * last.speed - game.player.x)).toBeLessThan(6);
});

test('a time warp changes how far a second of the song goes', () => {
  const [before, after] = routeOf([at('timeWarp', 600, 15, { scale: 0.5 })]);
  expect(after).toMatchObject({ x: 600, pace: 0.5, speed: before.speed / 2 });
});

test('the route goes round a square, from lane to lane', () => {
  const turn = (x, y, heading, from) =>
    at(
      'rotateGameplay',
      x,
      y,
      { heading, changeLane: true, lane: from + 1 },
      { activation: { lane: from } },
    );
  const legs = routeOf([
    turn(300, 615, 'down', 2),
    turn(900, 615, 'left', 1),
    turn(900, 15, 'up', 0),
  ]);
  expect(legs.map(({ x, y, dx, dy, lane }) => [x, y, dx, dy, lane])).toEqual([
    [0, 15, 1, 0, 0],
    [900, 15, 0, 1, 1],
    [900, 615, -1, 0, 2],
    [300, 615, 0, -1, 3],
  ]);
  expect(legs[3].time).toBeCloseTo(2100 / legs[0].speed);
});

test('a trigger that waits to be spawned does not steer, and a platformer has no route', () => {
  const spawned = at('timeWarp', 600, 15, { scale: 2 }, { activation: { by: 'spawn' } });
  expect(routeOf([spawned])).toHaveLength(1);
  expect(routeOf([], { platformer: true })).toBeUndefined();
});

test('the layouts of forms name only fields that exist', () => {
  const named = ({ sections = [], fields = {} } = {}) => [
    ...sections.flatMap((section) => section.fields.split(/\s+/)),
    ...Object.keys(fields),
  ];
  const strays = (layout, fields) => named(layout).filter((name) => !(name in fields));
  expect([
    ...strays(forms.settings, dash.settings),
    ...strays(forms.objects, dash.objectFields),
    ...dash.objectTypes.flatMap(({ name, options }) => strays(forms.options(name), options)),
  ]).toEqual([]);
});
