import { expect, test } from 'vitest';
import { kits } from 'tickwork/kits';
import { levelSchema } from 'tickwork/level';

// `npm run docs` rewrites these files.

test('the published level schema is up to date', async () => {
  const schema = levelSchema(await Promise.all(kits.map((entry) => entry.load())));
  await expect(`${JSON.stringify(schema, null, 1)}\n`).toMatchFileSnapshot(
    '../../docs/level.schema.json',
  );
});
