import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FoundLevel } from 'tickwork/level';
import { counted } from '../model/words.ts';
import { Button, Dialog, showDialog } from '../ui/index.ts';

interface Props {
  readonly file: string;
  readonly levels: readonly FoundLevel[];
  close(chosen?: readonly FoundLevel[]): void;
}

/** A search finds the rest. */
const MOST_SHOWN = 300;

function Chooser({ file, levels, close }: Props): JSX.Element {
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<ReadonlySet<FoundLevel>>(new Set());
  const matching = levels.filter(({ name, group = '' }) =>
    `${name}\n${group}`.toLowerCase().includes(query.trim().toLowerCase()),
  );
  const mark = (some: readonly FoundLevel[], on: boolean): void => {
    const marked = new Set(some);
    setChosen(new Set(levels.filter((level) => (marked.has(level) ? on : chosen.has(level)))));
  };
  const all = matching.every((level) => chosen.has(level));
  return (
    <Dialog
      title={`${file} has ${counted(levels.length, 'level')}`}
      width={480}
      onClose={close}
      onSubmit={() => chosen.size > 0 && close([...chosen])}
      actions={
        <Button type="submit" kind="primary" disabled={chosen.size === 0}>
          Import {counted(chosen.size, 'level')}
        </Button>
      }
    >
      <div class="stack">
        <div class="row">
          <input
            class="grow"
            type="search"
            placeholder="Search"
            aria-label="Search"
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          />
          <Button onClick={() => mark(matching, !all)}>{all ? 'Choose none' : 'Choose all'}</Button>
        </div>
        <div class="choices">
          {matching.slice(0, MOST_SHOWN).map((level) => (
            <label key={level} class="row">
              <input
                type="checkbox"
                checked={chosen.has(level)}
                onChange={({ currentTarget }) => mark([level], currentTarget.checked)}
              />
              <span class="grow clipped">{level.name}</span>
              <span class="muted clipped">{level.group}</span>
            </label>
          ))}
          {matching.length > MOST_SHOWN && (
            <p class="muted">Search to see the other {matching.length - MOST_SHOWN}.</p>
          )}
        </div>
      </div>
    </Dialog>
  );
}

/** Asks which of a file's levels to import. */
export async function chooseLevels(
  file: string,
  levels: readonly FoundLevel[],
): Promise<readonly FoundLevel[]> {
  if (levels.length === 1) return levels;
  const chosen = await showDialog<readonly FoundLevel[]>((close) => (
    <Chooser file={file} levels={levels} close={close} />
  ));
  return chosen ?? [];
}
