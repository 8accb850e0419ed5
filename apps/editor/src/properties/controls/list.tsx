import { ArrowUp, Plus, X } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { defaultOf, describeField } from 'tickwork';
import { Button } from '../../ui/index.ts';
import { MIXED } from '../form/slot.ts';
import type { Slot } from '../form/slot.ts';

const PAGE = 20;

interface ListProps {
  readonly slot: Slot<readonly unknown[]>;
  readonly label: string;
  renderItem(item: Slot, index: number): JSX.Element;
  /** What the button adds. The default is an item with nothing set. */
  readonly blank?: unknown;
}

/** A list whose items can be added, moved up and removed. */
export function ListControl({ slot, label, renderItem, blank }: ListProps): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const { value: items, field } = slot;
  if (items === MIXED) {
    return (
      <Button title="They have different lists" onClick={() => slot.set(slot.first)}>
        Mixed: use the first’s
      </Button>
    );
  }
  const of = describeField(field.type === 'list' ? field.of : 'text');
  const isRecord = of.type === 'record';
  function add(): void {
    slot.update((list) => [...list, blank ?? (isRecord ? {} : defaultOf(of))]);
    setShown(Infinity);
  }
  const raise = (index: number): void =>
    slot.update((list) => list.toSpliced(index - 1, 2, list[index], list[index - 1]));
  return (
    <>
      <Button icon={Plus} title={`Add to “${label}”`} onClick={add}>
        Add
      </Button>
      {items.slice(0, shown).map((_, index) => (
        <div
          key={index}
          class="unfolded list-item"
          role="group"
          aria-label={`${label} ${index + 1}`}
        >
          <div class="list-value">{renderItem(slot.item(index), index)}</div>
          <div class={isRecord ? 'list-buttons stacked' : 'list-buttons'}>
            <Button
              icon={X}
              title="Remove"
              onClick={() => slot.update((list) => list.toSpliced(index, 1))}
            />
            <Button
              icon={ArrowUp}
              title="Move up"
              disabled={index === 0}
              onClick={() => raise(index)}
            />
          </div>
        </div>
      ))}
      {items.length > shown && (
        <div class="unfolded">
          <Button onClick={() => setShown(shown + 5 * PAGE)}>
            Show more of the {items.length}
          </Button>
        </div>
      )}
    </>
  );
}
