import { expect, test } from 'vitest';
import { corpusTable } from '../support/corpus.ts';
import { tickwork } from '../support/command.ts';
import { corpus } from '../support/paths.ts';

const TICKS = 60 * 240;

test.skipIf(!corpus).each(corpusTable('dash/levels.tsv'))(
  '$file runs for a minute, invincible',
  ({ file }) => {
    const { results } = tickwork([
      'run',
      `${corpus}/dash/levels/${file}`,
      '--invincible',
      '--json',
      '--ticks',
      `${TICKS}`,
    ]);
    expect(results).toMatchObject([{ errors: [] }]);
    const [{ outcome, ticks }] = results;
    expect(outcome === 'finished' || ticks === TICKS).toBe(true);
  },
);
