import { expect, test } from 'vitest';
import { kits } from 'tickwork/kits';
import { levelSchema } from 'tickwork/level';
import { kinds } from 'tickwork/tiles';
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

test('the tiles reference is up to date', async () => {
  const all = [...kinds.values()];
  const rowOf = (family) => {
    const names = all.filter((kind) => kind.family === family).map(({ name }) => `\`${name}\``);
    const attributes = Object.keys(family.attributes ?? {}).filter(
      (name) => !(name in groundFields),
    );
    const messages = Object.keys(family.messages ?? {}).filter(
      (name) => family.layer !== 'floor' || !(name in groundMessages),
    );
    const cells = [
      family.name,
      family.doc,
      names.join(' '),
      attributes.join(', '),
      messages.join(', '),
    ];
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  };
  const { attributes: groundFields, messages: groundMessages } = kinds.get('fl-metal').family;
  const layers = ['floor', 'item', 'stone', 'actor'].map((layer) => {
    const families = new Set(
      all.filter((kind) => kind.layer === layer).map(({ family }) => family),
    );
    const head = ['| Family | Does | Kinds | Attributes | Messages |', '| - | - | - | - | - |'];
    return [`## The ${layer}s`, [...head, ...[...families].map(rowOf)].join('\n')];
  });
  const text = page(
    'Tiles reference',
    'The families of the [tiles kit](tiles.md), and their kinds. Every floor has these attributes:',
    fieldTable(groundFields),
    `Every floor also takes the messages ${Object.keys(groundMessages).join(', ')}.`,
    layers,
  );
  await expect(text).toMatchFileSnapshot('../../docs/tiles-reference.md');
});
