// The template browser: every piece of the template in use, and the odds of their variations.
import { LayoutGrid, Minus, Plus, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import { Button, confirm, Dialog, reportError, showDialog, Thumbnail } from '../ui/index.ts';
import { autoBuildOf } from './auto-build.ts';
import type { Sample } from './builder.ts';
import { premade, traitsOf } from './neighbourhood.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import { matcherOf, oddsOf, withVariations } from './template.ts';
import type { Piece, Template, Variation } from './template.ts';

/** A place in the browser. It has a `piece` of its own, or is `covered` by a turned one, or neither. */
interface Slot {
  readonly key: string;
  readonly sample: Sample;
  readonly piece: Piece | undefined;
  readonly covered: boolean;
}

function slotsOf(editor: Editor, template: Template): { usual: Slot[]; others: Slot[] } {
  const { builder } = autoBuildOf(editor);
  const match = matcherOf(template);
  const own = new Map(template.pieces.map((piece) => [traitsOf(piece).key, piece]));
  const slotsFor = (neighbourhoods: readonly Neighbourhood[]): Slot[] =>
    builder.samplesOf(neighbourhoods, template).map((sample) => {
      const { key } = traitsOf(sample);
      const covered = match(sample)?.distance === 0;
      return {
        key,
        covered,
        piece: own.get(key),
        sample: covered ? sample : { ...sample, objects: [] },
      };
    });
  const usual = slotsFor(premade);
  const others = slotsFor(template.pieces).filter(
    ({ key }) => !usual.some((each) => each.key === key),
  );
  return { usual, others };
}

function Picture({
  editor,
  sample,
  size,
}: {
  editor: Editor;
  sample: Sample;
  size: number;
}): JSX.Element {
  const objects = useMemo(() => {
    const all = autoBuildOf(editor).builder.objectsOf(sample);
    // The block's own outline would hide its design.
    return sample.objects.length > 0 ? all.slice(1) : all;
  }, [sample.block, sample.objects]);
  return <Thumbnail workbench={editor.workbench} objects={objects} size={size} />;
}

function Variations({ editor, piece }: { editor: Editor; piece: Piece }): JSX.Element {
  const autoBuild = autoBuildOf(editor);
  const { variations } = piece;
  const odds = oddsOf(piece);
  const change = (index: number, ...replacement: Variation[]): void => {
    const changed = variations.toSpliced(index, 1, ...replacement);
    autoBuild.save(withVariations(autoBuild.template, piece, changed)).catch(reportError);
  };
  const remove = async (index: number): Promise<void> => {
    const message = 'Its design will be gone from the template for good.';
    if (await confirm('Delete this variation?', message, 'Delete', 'danger')) change(index);
  };
  return (
    <>
      {variations.map(({ objects, weight }, index) => (
        <div key={index} class="row variation">
          <Picture editor={editor} sample={{ ...piece, objects }} size={56} />
          <Button
            icon={Minus}
            title="Less often"
            disabled={weight === 0}
            onClick={() => change(index, { objects, weight: weight - 1 })}
          />
          <b class="grow">{Math.round(odds[index] * 100)}%</b>
          <Button
            icon={Plus}
            title="More often"
            onClick={() => change(index, { objects, weight: weight + 1 })}
          />
          <Button icon={Trash2} title="Delete this variation" onClick={() => remove(index)} />
        </div>
      ))}
    </>
  );
}

function Browser({ editor, close }: { editor: Editor; close(): void }): JSX.Element {
  const autoBuild = autoBuildOf(editor);
  const { template } = autoBuild;
  const { usual, others } = useMemo(() => slotsOf(editor, template), [template]);
  const [chosenKey, choose] = useState('');
  const all = [...usual, ...others];
  const chosen =
    all.find(({ key }) => key === chosenKey) ?? all.find(({ piece }) => piece) ?? all[0];
  const layOut = (samples: readonly Sample[]): void => {
    close();
    autoBuild.layOut(samples);
  };
  const grid = (slots: readonly Slot[]): JSX.Element => (
    <div class="pieces">
      {slots.map((slot, index) => (
        <button
          key={slot.key}
          type="button"
          class={slot.covered ? '' : 'missing'}
          aria-label={`Piece ${index + 1}`}
          aria-pressed={slot === chosen}
          onClick={() => choose(slot.key)}
          onDblClick={() => layOut([slot.sample])}
        >
          <Picture editor={editor} sample={slot.sample} size={54} />
          {slot.piece && slot.piece.variations.length > 1 && (
            <b class="badge">{slot.piece.variations.length}</b>
          )}
        </button>
      ))}
    </div>
  );
  const missing = usual.filter(({ covered }) => !covered).map(({ sample }) => sample);
  return (
    <Dialog
      title={template.name}
      width={960}
      onClose={close}
      actions={
        missing.length > 0 && (
          <Button icon={LayoutGrid} onClick={() => layOut(missing)}>
            Lay out the {missing.length} without a design
          </Button>
        )
      }
    >
      <div class="template-browser">
        <div class="stack">
          <b>A block alone, and the {usual.length - 1} with neighbours</b>
          {grid(usual)}
          {others.length > 0 && <b>Slopes, and blocks beside them</b>}
          {grid(others)}
        </div>
        <div class="stack">
          <b>Variations</b>
          {chosen.piece && <Variations editor={editor} piece={chosen.piece} />}
          {!chosen.piece && (
            <p class="muted">
              {chosen.covered
                ? 'Another piece is turned or flipped to fit here.'
                : 'This piece has no design yet. The nearest one stands in for it.'}
            </p>
          )}
          <Button onClick={() => layOut([chosen.sample])}>Lay out this piece</Button>
        </div>
      </div>
    </Dialog>
  );
}

export function showBrowser(editor: Editor): Promise<void> {
  return showDialog((close) => <Browser editor={editor} close={close} />);
}
