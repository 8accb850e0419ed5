import type { LevelObject } from 'tickwork/level';
import { kindByName, kindOf } from '../catalogue/catalogue.ts';
import { idsIn } from '../catalogue/kind.ts';

/** Rocks, and in the same order the fillers or the outlines that belong to them. */
const PAIRS = [
  ['1348-1351', '1352-1355'],
  ['1395 1356-1366', '1367-1378'],
  ['1431-1441', '1442-1452'],
  ['1434-1441', '1453-1460'],
  ['1510-1512', '1513-1515'],
  ['1621-1652', '1653-1684'],
  ['1777-1780 1785-1788', '1781-1784 1789-1792'],
  ['1793-1796 1803 1804 1807 1808', '1799-1802 1805 1806 1809 1810'],
].map((pair) => pair.map(idsIn));

/** A rock's filler and outline, which lie just where it does but have colours and layers of their own. */
export function extrasOf(object: LevelObject): LevelObject[] {
  const { x, y, rotation, skew, scaleX, scaleY, flipX, flipY, groups, editorLayer } = object;
  const shared = { x, y, rotation, skew, scaleX, scaleY, flipX, flipY, groups, editorLayer };
  const given = Object.fromEntries(
    Object.entries(shared).filter(([, value]) => value !== undefined),
  );
  const id = kindByName(object.type)?.id ?? 0;
  return PAIRS.flatMap(([rocks, extras]) =>
    rocks.includes(id) ? [{ type: kindOf(extras[rocks.indexOf(id)]).name, ...given }] : [],
  );
}
