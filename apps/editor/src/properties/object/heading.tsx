import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, inWords } from '../../model/words.ts';
import { Thumbnail } from '../../ui/index.ts';
import { readable } from '../form/labels.ts';
import { useEditor } from '../host.ts';

const MOST_TYPES = 8;

/** Says what is selected. With several types, each is a button that keeps only its objects. */
export function Heading({ counts }: { counts: ReadonlyMap<string, number> }): JSX.Element {
  const { kit, doc, selection, workbench } = useEditor();
  const [type] = counts.keys();
  const sample = useMemo(() => [{ type }], [type]);
  if (counts.size === 1) {
    const known = kit.objectType(type);
    const about = known ? readable(known.doc) : 'This kit has no such type. It is kept as it is.';
    return (
      <div class="heading">
        <div class="row">
          <Thumbnail workbench={workbench} objects={sample} size={28} />
          <h2 class="grow">{workbench.nameOf(type)}</h2>
          {selection.size > 1 && <span class="muted">{counted(selection.size, 'object')}</span>}
        </div>
        {about && <p class="muted">{about}</p>}
      </div>
    );
  }
  const commonest = [...counts].toSorted(([, a], [, b]) => b - a).slice(0, MOST_TYPES);
  const keep = (name: string): void =>
    selection.set(selection.ids.filter((id) => doc.get(id)?.type === name));
  return (
    <div class="heading">
      <h2>
        {counted(selection.size, 'object')} <span class="muted">of {counts.size} types</span>
      </h2>
      <div class="chips">
        {commonest.map(([name, count]) => (
          <span key={name} class="chip">
            <button type="button" title="Select only these" onClick={() => keep(name)}>
              {inWords(name)} <span class="muted">{count.toLocaleString('en')}</span>
            </button>
          </span>
        ))}
      </div>
    </div>
  );
}
