import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { hsvShift } from 'tickwork/scene';
import { NumberTrack } from '../controls/number.tsx';
import { withoutNoise } from '../form/arithmetic.ts';
import { formatNumber } from '../form/numbers.ts';
import { MIXED, withValue } from '../form/slot.ts';
import type { Bag, Slot } from '../form/slot.ts';

const HUES = 'linear-gradient(to right in hsl longer hue, cyan, cyan)';
const AMOUNTS = [
  { name: 'saturation', adds: 'addSaturation', label: 'Saturation', paint: '#888, #f33' },
  { name: 'value', adds: 'addValue', label: 'Brightness', paint: '#000, #fff' },
] as const;

/** Whether a record is a change of hue, saturation and value. */
export function isHsvShift({ fields }: Slot): boolean {
  return fields === hsvShift.fields;
}

function summaryOf(slot: Slot<Bag>): string {
  if (slot.value === MIXED) return 'Mixed';
  if (!slot.isChanged) return 'Unchanged';
  const number = (name: string): string => formatNumber(slot.part<number>(name).first);
  const amounts = AMOUNTS.map(({ name, adds }) =>
    `${slot.part(adds).first ? '+' : '×'}${number(name)}`.replace('+-', '−'),
  );
  return `${number('hue')}°  ${amounts.join('  ')}`;
}

/** Switches between multiplying and adding. No change stays no change. */
function switchOver(slot: Slot<Bag>, { name, adds }: (typeof AMOUNTS)[number]): void {
  const adding = !slot.part(adds).first;
  slot.update((shift) => {
    if (Boolean(shift[adds]) === adding) return shift;
    const amount = withoutNoise(Number(shift[name] ?? 1) + (adding ? -1 : 1));
    return withValue(
      withValue(shift, adds, adding || undefined),
      name,
      amount === 1 ? undefined : amount,
    );
  });
}

/** A change of hue, saturation and brightness, which unfolds into three sliders. */
export function HsvControl({ slot, label }: { slot: Slot<Bag>; label: string }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        class="unfolder"
        aria-label={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {summaryOf(slot)}
      </button>
      {open && (
        <div class="unfolded hsv">
          <span>Hue</span>
          <span />
          <NumberTrack slot={slot.part('hue')} label="Hue shift" range={[-180, 180]} paint={HUES} />
          {AMOUNTS.map((amount) => {
            const adds = slot.part(amount.adds).first;
            return (
              <>
                <span>{amount.label}</span>
                <button
                  type="button"
                  class="button plain"
                  title={adds ? 'It is added. Click to multiply.' : 'It multiplies. Click to add.'}
                  onClick={() => switchOver(slot, amount)}
                >
                  {adds ? '+' : '×'}
                </button>
                <NumberTrack
                  slot={slot.part(amount.name)}
                  label={amount.label}
                  range={adds ? [-1, 1] : [0, 2]}
                  paint={`linear-gradient(to right, ${amount.paint})`}
                />
              </>
            );
          })}
        </div>
      )}
    </>
  );
}
