import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from 'tickwork';
import { Pose } from 'tickwork/scene';
import { openEditor } from '../testing/editor.ts';
import { autoBuildOf } from './auto-build.ts';
import { Builder } from './builder.ts';
import { premade, traitsOf } from './neighbourhood.ts';
import { symmetriesOf, turnObject, turnPoint } from './symmetry.ts';
import { matcherOf, withPieces } from './template.ts';

const { smartBlocks } = (await openEditor()).editing;
const builder = new Builder(smartBlocks.types, 30);
const FIXED = { rotate: false, flipX: false, flipY: false };
const FREE = { rotate: true, flipX: true, flipY: true };
const at = (type, column, row, more) => ({ type, x: 15 + column * 30, y: 15 + row * 30, ...more });
const smart = (column, row) => at('smartBlock', column, row);
const reference = (column, row) => at('smartBlock', column, row, { options: { reference: true } });
const taught = (objects, freedom = FIXED) => ({ ...freedom, pieces: builder.learn(objects) });
const build = (objects, template) => builder.build(objects, template, createRandom(1));
const [grid, bricks, spikes] = smartBlocks
  .templates()
  .map(({ objects, turns }) => taught(objects, turns ? FREE : FIXED));

test('there are 46 neighbourhoods besides the lone block, and each of the 256 is one of them', () => {
  const keys = new Set(premade.map((each) => traitsOf(each).key));
  expect(premade.filter(({ around }) => around.length > 0)).toHaveLength(46);
  expect(keys.size).toBe(47);
  const ring = [0, 1, 2, 3, 5, 6, 7, 8].map((cell) =>
    reference((cell % 3) - 1, Math.floor(cell / 3) - 1),
  );
  for (let bits = 0; bits < 256; bits++) {
    const [found] = builder.neighbourhoodsIn([
      smart(0, 0),
      ...ring.filter((_, bit) => bits & (1 << bit)),
    ]);
    expect(keys).toContain(traitsOf(found).key);
  }
});

test('a turned object is drawn where its turned picture would be', () => {
  const object = { type: 'block', x: 7, y: 3, rotation: 20, skew: 10, scaleX: 2, flipY: true };
  const corner = ({ x, y, rotation = 0, skew = 0, scaleX, flipX }) => {
    const { a, b, c, d } = new Pose().orient(rotation, flipX ? -scaleX : scaleX, -1, skew);
    return { x: x + a + 3 * c, y: y + b + 3 * d };
  };
  for (const symmetry of symmetriesOf(FREE)) {
    const { x, y } = turnPoint(corner(object), symmetry);
    const turned = corner(turnObject(object, symmetry, { x: 0, y: 0 }));
    expect(turned).toEqual({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4) });
  }
});

test('what is laid out, decorated and learnt fits any structure of squares', () => {
  const samples = premade.map((each, order) => ({ ...each, objects: [{ type: 'block', order }] }));
  const template = taught(builder.layOut(samples));
  const cells = fc.uniqueArray(fc.nat(24), { minLength: 1, maxLength: 25 });
  const fits = fc.property(cells, (chosen) => {
    const structure = chosen.map((cell) => smart(cell % 5, Math.floor(cell / 5)));
    const { objects, misfits } = build(structure, template);
    expect(misfits).toEqual([]);
    expect(objects.map(({ x, y }) => [x, y])).toEqual(structure.map(({ x, y }) => [x, y]));
    expect(objects.map(({ order }) => traitsOf(premade[order]).key)).toEqual(
      builder.neighbourhoodsIn(structure).map((each) => traitsOf(each).key),
    );
  });
  fc.assert(fits, { numRuns: 25 });
});

test('a design reaches one block outside its smart block, and references get none', () => {
  const lesson = [smart(0, 0), reference(1, 0), at('spike', 1.5, 0), at('saw', 0, 1.6)];
  const { objects } = build([smart(5, 5), reference(6, 5)], taught(lesson));
  expect(objects).toEqual([at('spike', 6.5, 5)]);
});

test('a design is turned or flipped only where the template allows it', () => {
  const lesson = [smart(0, 0), reference(1, 0), at('spike', -0.5, 0.2)];
  const [above, left] = [reference(0, 1), reference(-1, 0)].map((other) => [smart(0, 0), other]);
  expect(build(above, taught(lesson)).misfits).toEqual([above[0]]);
  expect(build(left, taught(lesson, { ...FIXED, flipY: true })).misfits).toHaveLength(1);
  expect(build(left, taught(lesson, { ...FIXED, flipX: true }))).toMatchObject({
    objects: [at('spike', 0.5, 0.2, { flipX: true })],
    misfits: [],
  });
  expect(build(above, taught(lesson, { ...FIXED, rotate: true })).objects).toEqual([
    at('spike', -0.2, -0.5, { rotation: 270 }),
  ]);
});

test.each(['smartSlope', 'smartWideSlope'])('a %s on its blocks fits in all eight ways', (type) => {
  const x = type === 'smartSlope' ? 0 : -15;
  const lesson = [
    { type, x },
    { type: 'spike', x: 4, y: 9 },
    { ...reference(0, 0), x: 0, y: -30 },
  ];
  for (const symmetry of symmetriesOf(FREE)) {
    const [slope, spike, below] = lesson.map((each) =>
      turnObject(each, symmetry, { x: 45, y: 75 }),
    );
    expect(build([slope, below], taught(lesson, FREE))).toEqual({
      objects: [spike],
      misfits: [],
      unbuilt: [],
    });
  }
  expect(build([smart(0, 0)], taught(lesson, FREE)).unbuilt).toHaveLength(1);
});

test('variations come up by their weights, and learning one again does not add it', () => {
  const lesson = ['spike', 'spike', 'spike', 'saw'].flatMap((type, index) => [
    smart(index * 5, 0),
    at(type, index * 5, 0),
  ]);
  const template = withPieces(taught(lesson), builder.learn(lesson.slice(-2)), 'add');
  expect(template.pieces[0].variations.map(({ weight }) => weight)).toEqual([3, 1]);
  const { objects } = build(
    Array.from({ length: 800 }, (_, index) => smart(index * 2, 0)),
    template,
  );
  expect(objects.filter(({ type }) => type === 'saw').length / 800).toBeCloseTo(0.25, 1);
  expect(
    withPieces(template, builder.learn(lesson.slice(-2)), 'replace').pieces[0].variations,
  ).toHaveLength(1);
});

test('the templates that come with dash cover every plain block, and rows of spikes', () => {
  for (const template of [grid, bricks]) {
    const match = matcherOf(template);
    expect(premade.map((each) => match(each).distance)).toEqual(premade.map(() => 0));
  }
  expect(
    build(
      [0, 1, 2, 3].map((column) => smart(column, 0)),
      spikes,
    ).misfits,
  ).toEqual([]);
});

test('Create replaces the selected smart blocks in one step', async () => {
  const objects = [smart(0, 0), smart(1, 0), smart(9, 9)];
  const editor = await openEditor({ objects });
  editor.selection.set([0, 1]);
  autoBuildOf(editor).create();
  expect(editor.doc.toLevel().objects).toEqual([
    objects[2],
    at('block:6', 0, 0, { rotation: 270 }),
    at('block:6', 1, 0, { rotation: 90 }),
  ]);
  editor.doc.undo();
  expect(editor.doc.toLevel().objects).toEqual(objects);
});
