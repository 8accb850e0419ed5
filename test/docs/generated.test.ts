import { expect, test } from 'vitest';
import { kits } from 'tickwork/kits';
import { levelSchema } from 'tickwork/level';
import { activationFields, builtInTriggers } from 'tickwork/triggers';
import { contents, fieldTable, page, section } from './reference.ts';

// `npm run docs` rewrites these files.

const loadKits = () => Promise.all(kits.map((entry) => entry.load()));
const byName = (a, b) => (a.name < b.name ? -1 : 1);

test('the published level schema is up to date', async () => {
  const schema = `${JSON.stringify(levelSchema(await loadKits()), null, 1)}\n`;
  await expect(schema).toMatchFileSnapshot('../../docs/level.schema.json');
});

test('the trigger reference is up to date', async () => {
  const common = builtInTriggers.toSorted(byName);
  const ofKits = (await loadKits()).map((kit) => {
    const own = kit.objectTypes
      .filter(({ name, category }) => category === 'trigger' && !name.includes(':'))
      .filter(({ name }) => !common.some((each) => each.name === name))
      .map(({ name, doc, options }) => ({ name, doc, fields: options }))
      .toSorted(byName);
    return own.length === 0
      ? []
      : [`## Only in ${kit.name}`, contents(own), own.map((each) => section(3, each))];
  });
  const text = page(
    'Trigger reference',
    '[Triggers](triggers.md) explains how they fire. These fields say when, for every type:',
    fieldTable(activationFields),
    '## In every game',
    contents(common),
    common.map((each) => section(3, each)),
    ofKits,
  );
  await expect(text).toMatchFileSnapshot('../../docs/trigger-reference.md');
});

test('the component reference is up to date', async () => {
  const entries = [
    '',
    '/motion',
    '/scene',
    '/triggers',
    '/level',
    ...kits.map(({ name }) => `/${name}`),
  ];
  const modules = import.meta.glob('../../packages/*/src/index.ts');
  const packages = entries.map(async (entry) => {
    const exported = Object.values(
      await modules[`../../packages${entry || '/core'}/src/index.ts`](),
    );
    const states = exported.filter(
      (each) => ['component', 'resource'].includes(each?.kind) && !each.fire,
    );
    const sections = states.toSorted(byName).map((each) => {
      const traits = [
        each.kind,
        ...['sparse', 'freezes', 'cosmetic'].filter((trait) => each[trait]),
      ];
      return section(3, each, `_${traits.join(', ')}_`);
    });
    return [`## \`tickwork${entry}\``, sections];
  });
  const text = page(
    'Component reference',
    'The components and resources that each entry point exports. [The engine](engine.md) explains the traits.',
    await Promise.all(packages),
  );
  await expect(text).toMatchFileSnapshot('../../docs/component-reference.md');
});
