import { expect, test } from 'vitest';
import { constants, marble } from 'tickwork/marble';
import { apiTopics, hyphenate } from '../../packages/marble/src/api/api.ts';
import { contents, fieldTable, page, section } from './reference.ts';

function functionTable(functions) {
  const rows = Object.entries(functions).map(([method, { parameters, doc, spelled }]) => {
    const takes = parameters.map(({ name, optional }) => (optional ? ` [${name}]` : ` ${name}`));
    return `| \`(${spelled ?? hyphenate(method)}${takes.join('')})\` | \`${method}\` | ${doc} |`;
  });
  return ['| Scheme | TypeScript | Does |', '| - | - | - |', ...rows].join('\n');
}

test('the marble reference is up to date', async () => {
  const types = marble.objectTypes.map(({ name, doc, options }) => ({
    name,
    doc,
    fields: options,
  }));
  const text = page(
    'Marble reference',
    '[Marble](marble.md) explains how these fit together.',
    '## Settings',
    fieldTable(marble.settings),
    '## Objects',
    contents(types),
    types.map((each) => section(3, each)),
    '## The Trackballs API',
    Object.entries(apiTopics).map(([topic, functions]) => [
      `### ${topic}`,
      functionTable(functions),
    ]),
    '### Constants',
    'In TypeScript, `*mod-extra-life*` is `constants.modExtraLife`.',
    Object.entries(constants)
      .map(([name, value]) => `\`*${hyphenate(name)}*\` ${value}`)
      .join(' · '),
  );
  await expect(text).toMatchFileSnapshot('../../docs/marble-reference.md');
});
