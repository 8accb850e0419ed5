import type { JSX } from 'preact';
import type { Choice } from 'tickwork/level';
import { MIXED } from '../form/slot.ts';
import type { Slot } from '../form/slot.ts';
import { useHistoryKeys } from '../host.ts';

/** So few letters fit side by side, which saves a click. */
const SEGMENTED_LETTERS = 20;

/** A tick box, with a dash where the holders differ. */
export function Tick({ slot, label }: { slot: Slot<boolean>; label: string }): JSX.Element {
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={slot.value === true}
      indeterminate={slot.value === MIXED}
      onChange={({ currentTarget }) => slot.set(currentTarget.checked)}
    />
  );
}

interface ChoicesProps {
  readonly slot: Slot;
  readonly label: string;
  readonly choices: readonly Choice[];
}

/** One of some values. A value that is none of them is shown as it is. */
export function Choices({ slot, label, choices }: ChoicesProps): JSX.Element {
  const travel = useHistoryKeys();
  const { value } = slot;
  const chosen = choices.findIndex((choice) => choice.value === value);
  const letters = choices.reduce((sum, choice) => sum + choice.label.length + 1, 0);
  if (letters <= SEGMENTED_LETTERS && (chosen >= 0 || value === MIXED)) {
    return (
      <div class="segments" role="group" aria-label={label}>
        {choices.map((choice, index) => (
          <button
            type="button"
            key={choice.value}
            aria-pressed={index === chosen}
            onClick={() => slot.set(choice.value)}
          >
            {choice.label}
          </button>
        ))}
      </div>
    );
  }
  return (
    <select
      aria-label={label}
      value={chosen}
      onKeyDown={travel}
      onChange={({ currentTarget }) => slot.set(choices[Number(currentTarget.value)].value)}
    >
      {chosen < 0 && (
        <option value={-1} disabled>
          {value === MIXED ? 'Mixed' : String(value)}
        </option>
      )}
      {choices.map((choice, index) => (
        <option key={choice.value} value={index}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}
