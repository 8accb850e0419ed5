import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { built, corpusFile, openLevel } from '../support/corpus.ts';
import { corpus } from '../support/paths.ts';

const { inertKinds } = built('../../dist/packages/dash/src/catalogue/inert.js');
const { lookOf } = built('../../dist/packages/dash/src/catalogue/looks.js');

test.skipIf(!corpus)(
  'most objects of real levels are drawn, the rest are listed, and all triggers work',
  async () => {
    let [drawn, all] = [0, 0];
    for (const file of readdirSync(join(corpus, 'dash/levels'))) {
      const { kit, level } = await openLevel(corpusFile(`dash/levels/${file}`));
      const kinds = level.objects
        .map(({ type }) => kit.objectType(type))
        .filter((kind) => kind && kind.role !== 'trigger');
      const undrawn = kinds.filter((kind) => !lookOf(kind));
      const { unsupported } = await kit.inspect(level);
      const listed = unsupported.find(({ what }) => what === 'decoration that is not drawn');
      const dead = unsupported.filter(({ what }) => inertKinds.some(({ doc }) => doc === what));
      expect([file, dead]).toEqual([file, []]);
      const plain = undrawn.filter(({ role, component }) => role === 'decoration' && !component);
      expect([file, listed?.count ?? 0]).toEqual([file, plain.length]);
      all += kinds.length;
      drawn += kinds.length - undrawn.length;
    }
    console.log(`${drawn} of ${all} objects are drawn.`);
    expect(drawn / all).toBeGreaterThan(0.85);
  },
);
