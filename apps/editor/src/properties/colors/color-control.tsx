import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../ui/index.ts';
import { Entry } from '../controls/entry.tsx';
import { NumberBox } from '../controls/number.tsx';
import { MIXED, Slot } from '../form/slot.ts';
import { parseHex } from './hsv.ts';
import { Wheel } from './wheel.tsx';

const PRIMARIES = ['Red', 'Green', 'Blue'];

const copied = signal<string | undefined>(undefined);

/** A patch of colour, over a chequer that shows its opacity. Without a colour it is hatched. */
export function Swatch({ color, opacity = 1 }: { color?: string; opacity?: number }): JSX.Element {
  return (
    <span class="swatch" data-mixed={color === undefined}>
      <span style={{ background: color, opacity }} />
    </span>
  );
}

/** The red, green or blue of each holder's colour, from 0 to 255. */
function primaryOf(slot: Slot<string>, index: number): Slot<number> {
  const at = 1 + 2 * index;
  const read = (hex: string): number => Number.parseInt(hex.slice(at, at + 2), 16);
  return new Slot('color', 'u8', {
    count: slot.count,
    read: (holder) => read(slot.at(holder)),
    write: (change) =>
      slot.update((hex) => {
        const byte = Number(change(read(hex), 0) ?? 0);
        return hex.slice(0, at) + byte.toString(16).padStart(2, '0') + hex.slice(at + 2);
      }),
  });
}

interface ColorProps {
  readonly slot: Slot<string>;
  readonly label: string;
  /** Whether the wheel shows at first. */
  readonly unfolded?: boolean;
}

/** A colour by its hex code, which unfolds into a wheel with red, green and blue. */
export function ColorControl({ slot, label, unfolded = false }: ColorProps): JSX.Element {
  const [open, setOpen] = useState(unfolded);
  const color = slot.value === MIXED ? undefined : slot.value;
  function accept(typed: string): string | undefined {
    const hex = parseHex(typed);
    return hex ? void slot.set(hex) : 'Type a colour such as #ff8800.';
  }
  const swatch = (
    <button
      type="button"
      class="swatch-button"
      aria-label={`${label} wheel`}
      aria-expanded={open}
      onClick={() => setOpen(!open)}
    >
      <Swatch color={color} />
    </button>
  );
  return (
    <>
      <Entry label={label} text={color} accept={accept} before={swatch} />
      {open && (
        <div class="unfolded color-picker">
          <Wheel color={slot.first.toLowerCase()} onPick={(hex) => slot.set(hex)} />
          <div class="color-parts">
            {PRIMARIES.map((name, index) => (
              <NumberBox key={name} slot={primaryOf(slot, index)} label={name} prefix={name[0]} />
            ))}
            <Button onClick={() => (copied.value = slot.first)}>Copy</Button>
            <Button disabled={!copied.value} onClick={() => copied.value && slot.set(copied.value)}>
              Paste
            </Button>
          </div>
        </div>
      )}
    </>
  );
}
