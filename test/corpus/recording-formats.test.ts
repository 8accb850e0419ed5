import { expect, test } from 'vitest';
import { dash } from 'tickwork/dash';
import { corpusFile, corpusTable } from '../support/corpus.ts';
import { corpus } from '../support/paths.ts';

/** How many ticks are complete when an input of each format's table acts. */
const TICK_OF = {
  gdr: ({ step }) => step - 1,
  slc: ({ frame }) => Number(frame),
  gdr2: ({ frame }) => Math.max(0, frame - 1),
};

test.skipIf(!corpus).each(corpusTable('dash/replays.tsv'))(
  '$file has the inputs that its table lists',
  ({ file }) => {
    const [, stem, format] = /^(.*)\.(\w+)$/.exec(file);
    const held = new Set();
    const expected = corpusTable(`dash/traces/${stem}.inputs.tsv`).flatMap((row) => {
      const action = ['jump', 'left', 'right'][row.button - 1] + (row.player === '2' ? '2' : '');
      const down = row.down === '1';
      if (down === held.has(action)) return [];
      held[down ? 'add' : 'delete'](action);
      return [[TICK_OF[format](row), action, Number(down)].join()];
    });
    const { inputs } = dash.importReplay(corpusFile(`dash/replays/${file}`), {
      settings: { twoPlayer: true },
    });
    expect(inputs.map(String).toSorted()).toEqual(expected.toSorted());
  },
);
