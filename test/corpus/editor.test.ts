import { expect, test } from 'vitest';
import { writeLevel } from 'tickwork/level';
import { basics } from '../../apps/editor/src/commands/index.ts';
import { openEditor } from '../../apps/editor/src/testing/editor.ts';
import { corpusFile, corpusTable, openLevel } from '../support/corpus.ts';
import { corpus } from '../support/paths.ts';

/** The largest levels would add much time, and nothing that the others do not try. */
const levels = corpusTable('dash/levels.tsv').filter(({ objects }) => !(Number(objects) > 15_000));

// That a saved level goes back to its first format unchanged is held by round-trip.test.ts.
test.skipIf(!corpus).each(levels)(
  '$file is saved as it was opened, also after edits that were undone',
  async ({ file }) => {
    const { level } = await openLevel(corpusFile(`dash/levels/${file}`), file);
    const opened = writeLevel(level);
    const editor = await openEditor(level, [basics]);
    const { doc, selection } = editor;
    const untouched = doc.toLevel();
    expect(untouched.objects.every((object, index) => object === level.objects[index])).toBe(true);
    expect({ ...untouched, objects: untouched.objects.length }).toEqual({
      ...level,
      objects: level.objects.length,
    });

    selection.set(doc.ids.filter((id) => id % 97 === 0));
    for (const id of [
      'arrange.halfRight',
      'arrange.flipX',
      'move.Up',
      'arrange.first',
      'edit.delete',
    ])
      editor.run(id);
    expect(doc.count).toBeLessThan(level.objects.length);
    while (doc.steps.undo) doc.undo();
    expect(writeLevel(doc.toLevel()) === opened).toBe(true);
  },
);
