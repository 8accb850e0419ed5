import { expect, test } from 'vitest';
import { catalogue, kindOf } from '../../catalogue/catalogue.ts';
import { idsIn } from '../../catalogue/kind.ts';
import { lookOf, looks } from '../../catalogue/looks.ts';
import { dashArt } from './index.ts';

/** Invisible outlines, letter blocks, force blocks and damage areas. */
const INVISIBLE = idsIn('1340-1345 1755 1813 1829 1859 2866 2069 3645 3610 3611');

const touchable = catalogue.filter(({ hitbox, role }) => hitbox && role !== 'trigger');
const visible = touchable.filter(({ id }) => !INVISIBLE.includes(id));
const imageOf = (kind) => dashArt(lookOf(kind).image);

test('no id has two looks, and no trigger has one', () => {
  const ids = looks.map(([id]) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  expect(ids.filter((id) => kindOf(id).role === 'trigger')).toEqual([]);
});

test('every look names an image with a size', () => {
  const names = new Set(looks.map(([, { image }]) => image).filter((image) => image !== ''));
  const sizeless = [...names].filter((name) => !(dashArt(name)?.width * dashArt(name)?.height > 0));
  expect(sizeless).toEqual([]);
});

test('whatever can be touched is drawn, unless it is meant to be invisible', () => {
  const undrawn = touchable.filter((kind) => !lookOf(kind)).map(({ id }) => id);
  expect(new Set(undrawn)).toEqual(new Set(INVISIBLE));
});

test('blocks and slopes are drawn at the size of their hitboxes', () => {
  const solids = visible.filter(({ role }) => role === 'solid' || role === 'slope');
  const misfits = solids.filter((kind) => {
    const { width, height } = imageOf(kind);
    return width !== kind.hitbox.width || height !== kind.hitbox.height;
  });
  expect(solids.length).toBeGreaterThan(200);
  expect(misfits.map(({ id }) => id)).toEqual([]);
});

test('no hazard reaches beyond its picture', () => {
  const hazards = visible.filter(({ role }) => role === 'hazard');
  const misfits = hazards.filter((kind) => {
    const { width, height, offsetX = 0 } = kind.hitbox;
    return imageOf(kind).width < width + 2 * Math.abs(offsetX) || imageOf(kind).height < height;
  });
  expect(hazards.length).toBeGreaterThan(80);
  expect(misfits.map(({ id }) => id)).toEqual([]);
});

test.each(idsIn('3092-3097'))('pixel %i is one unit wide, since levels scale it', (id) => {
  expect(imageOf({ id })).toMatchObject({ width: 1, height: 1 });
});
