import { Soundscape } from 'tickwork/triggers';
import { expect, test } from 'vitest';
import { marble } from '../kit.ts';
import { layGround } from '../load/ground.ts';
import { TerrainGrid } from '../terrain/terrain.ts';
import { flatLevel, rigOf } from '../testing/rig.ts';
import { Diorama } from './diorama.ts';
import { VERTEX_BYTES } from './gpu/mesh.ts';
import { chunksOf } from './ground/chunks.ts';
import { marbleView } from './index.ts';
import { shapes } from './models/shapes.ts';

const terrainOf = (objects = [], settings = {}) =>
  new TerrainGrid(layGround(flatLevel(objects, settings)).cells);

/** Each triangle's corners, and a vector out of its front as long as its area. */
function trianglesOf(numbers, indices, stride) {
  return Array.from({ length: indices.length / 3 }, (_, at) => {
    const corners = [0, 1, 2].map((corner) =>
      numbers.slice(stride * indices[3 * at + corner], stride * (indices[3 * at + corner] + 1)),
    );
    const [u, v] = [1, 2].map((to) =>
      [0, 1, 2].map((axis) => corners[to][axis] - corners[0][axis]),
    );
    const front = [0, 1, 2].map(
      (i) => (u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]) / 2,
    );
    return { corners, front };
  });
}

const facesOf = (mesh) =>
  trianglesOf(mesh.floats, mesh.indices.slice(0, mesh.indexCount), VERTEX_BYTES / 4);
const total = (faces, axis) => faces.reduce((sum, { front }) => sum + Math.max(front[axis], 0), 0);

test('the ground is drawn where the ball meets it, facing up, with walls that face out', () => {
  const hill = { width: 3, depth: 2, height: 1, bulgeX: 0.5 };
  const terrain = terrainOf([{ type: 'shape', x: 4, y: 4, options: hill }]);
  const faces = facesOf(chunksOf(terrain)[0].meshes.opaque);
  const tops = faces.filter(({ front }) => front[2] !== 0);
  expect(total(tops, 2)).toBeCloseTo(256);
  for (const { corners } of tops) {
    const [x, y, z] = [0, 1, 2].map(
      (axis) => corners.reduce((sum, each) => sum + each[axis], 0) / 3,
    );
    expect(z).toBeCloseTo(terrain.heightAt(x, y));
  }
  const eastern = faces.filter(({ corners }) => corners.every(([x]) => x === 7));
  expect(total(eastern, 0)).toBeCloseTo(2);
});

test('water and clear cells are translucent, and cells with no opacity are left out', () => {
  const terrain = terrainOf([
    { type: 'water', x: 1, y: 1, options: { width: 2, level: 1 } },
    { type: 'paint', x: 5, y: 5, options: { opacity: 0.5 } },
    { type: 'paint', x: 8, y: 8, options: { opacity: 0 } },
  ]);
  const { opaque, translucent } = chunksOf(terrain)[0].meshes;
  expect([total(facesOf(opaque), 2), total(facesOf(translucent), 2)]).toEqual([254, 3]);
});

test('a chunk is built again only when it, or a cell that touches it, changes', () => {
  const terrain = terrainOf();
  const chunks = chunksOf(terrain);
  const versions = () => chunks.map(({ meshes }) => meshes.opaque.version);
  expect([versions(), versions()]).toEqual([
    [1, 1, 1, 1],
    [1, 1, 1, 1],
  ]);
  terrain.level({ x0: 5, y0: 5, x1: 5, y1: 5 }, 1);
  expect(versions()).toEqual([2, 1, 1, 1]);
  terrain.level({ x0: 15, y0: 5, x1: 15, y1: 5 }, -1);
  expect(versions()).toEqual([3, 2, 1, 1]);
  terrain.load(undefined);
  expect(versions()).toEqual([4, 3, 1, 1]);
});

test('only the chunks in view are drawn', () => {
  const diorama = new Diorama(terrainOf([], { width: 256, depth: 256 }));
  const { lens } = diorama.lighting;
  diorama.castsShadows = false;
  lens.aim({ x: 104, y: 104, z: 0 }, 0, Math.PI / 2, 14).perspective(0.7, 0.3, 70);
  diorama.gather();
  const corners = diorama.opaque.slice(1).map(({ floats }) => [floats[0], floats[1]]);
  expect(corners.toSorted(([a], [b]) => a - b)).toEqual([
    [80, 96],
    [96, 96],
    [112, 96],
  ]);
});

test.each(Object.entries(shapes))(
  'the faces of a %s agree with its normals',
  (_, { vertices, indices }) => {
    const agreements = trianglesOf(vertices, indices, 6).map(({ corners: [first], front }) =>
      front.reduce((sum, part, axis) => sum + part * first[3 + axis], 0),
    );
    expect(Math.min(...agreements)).toBeGreaterThan(-1e-9);
    expect(Math.max(...agreements)).toBeGreaterThan(0);
  },
);

test('a run is heard, and hashes as it does with no view', async () => {
  const level = flatLevel([{ type: 'flag', x: 11.5, y: 10.5 }], { night: true });
  const [seen, unseen] = [
    await marble.start(level, { plugins: [marbleView.plugin] }),
    await marble.start(level),
  ];
  for (const rig of [rigOf(seen), rigOf(unseen)]) {
    rig.steer(1, 0);
    rig.run(1.5);
  }
  expect(seen.hash()).toBe(unseen.hash());
  expect(seen.resource(Soundscape).voices.map(({ sound }) => sound)).toEqual([
    'Afterglow',
    'marble spawn',
    'marble flag',
  ]);
});
