import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { component, createWorld } from 'tickwork';
import {
  Box,
  Groups,
  inGroups,
  moveGroup,
  Pose,
  Poses,
  rotateGroup,
  scaleGroup,
  scene,
  SpatialIndex,
  Transform,
} from '../index.ts';

const Thing = component('Thing');
const coordinate = fc.integer({ min: -300, max: 300 });
const group = fc.integer({ min: 1, max: 3 });

const thing = fc.record({
  x: coordinate,
  y: coordinate,
  rotation: fc.constantFrom(0, 90, 30),
  scaleX: fc.constantFrom(1, -1, 5),
  groups: fc.array(group, { maxLength: 2 }),
});

const change = fc.record({
  kind: fc.constantFrom('move', 'rotate', 'scale', 'displace', 'off'),
  group,
  x: coordinate,
  y: coordinate,
  centered: fc.boolean(),
});

function apply(world, ids, { kind, group, x, y, centered }) {
  const pivot = { center: centered ? { x, y } : undefined };
  if (kind === 'move') moveGroup(world, group, x, y);
  if (kind === 'rotate') rotateGroup(world, group, x, pivot);
  if (kind === 'scale') scaleGroup(world, group, Math.round(x / 100), y / 100, pivot);
  if (kind === 'displace') world.service(Poses).displace(ids[Math.abs(x) % ids.length], x, y);
  if (kind === 'off') world.service(Groups).setEnabled(group, false);
}

test('a search misses nothing, repeats nothing, and is exact until a group is warped', () => {
  const inputs = [
    fc.array(thing, { minLength: 1, maxLength: 150, size: 'max' }),
    fc.nat(160),
    fc.array(change, { maxLength: 5 }),
    fc.tuple(coordinate, coordinate),
  ];
  const property = fc.property(...inputs, (things, frozenCount, changes, [x, y]) => {
    const world = createWorld({ plugins: [scene] });
    const index = new SpatialIndex(world, {
      component: Thing,
      halfWidth: () => 15,
      halfHeight: () => 5,
    });
    const spawn = ({ groups, ...values }) =>
      world.idOf(world.spawn(Thing, Transform(values), inGroups(world, ...groups)));
    const ids = things.slice(0, frozenCount).map(spawn);
    world.freeze();
    ids.push(...things.slice(frozenCount).map(spawn));
    for (const each of changes) apply(world, ids, each);

    const box = new Box().around(x, y, 80.5, 60.5);
    const list = index.search(box).ascending();
    const found = [...list.ids.subarray(0, list.length)];
    const boundsOf = (id) => new Box().enclose(world.service(Poses).read(id, new Pose()), 15, 5);
    const active = ids.filter((id) => world.service(Groups).isActive(id));
    const touching = active.filter((id) => boundsOf(id).overlaps(box));
    const warped = changes.some(({ kind }) => kind === 'rotate' || kind === 'scale');
    const extra = (id) => warped && active.includes(id) && !touching.includes(id);
    expect(found.filter((id) => !extra(id))).toEqual(touching);
  });
  fc.assert(property, { numRuns: 300 });
});
