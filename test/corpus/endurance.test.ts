import { expect, test } from 'vitest';
import { corpusTable } from '../support/corpus.ts';
import { tickwork } from '../support/command.ts';
import { corpus } from '../support/paths.ts';

const TICKS = 60 * 240;

test.skipIf(!corpus)('every real dash level runs for a minute, invincible', () => {
  const files = corpusTable('dash/levels.tsv').map(({ file }) => `${corpus}/dash/levels/${file}`);
  const { results } = tickwork(['run', ...files, '--invincible', '--json', '--ticks', `${TICKS}`]);
  const lasted = results.map(({ file, errors, outcome, ticks }) => ({
    file,
    errors,
    lasted: outcome === 'finished' || ticks === TICKS,
  }));
  expect(lasted).toEqual(files.map((file) => ({ file, errors: [], lasted: true })));
});
