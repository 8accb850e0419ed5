import type { JSX } from 'preact';
import { Section } from '../../ui/index.ts';
import { Tick } from '../controls/choices.tsx';
import { NumberBox } from '../controls/number.tsx';
import { labelOf } from '../form/labels.ts';
import type { Bag, Slot } from '../form/slot.ts';
import { useEditor } from '../host.ts';

/** Each field, its name, the sign in its box, and the kind of transform that it needs. */
const BOXES = [
  ['x', 'Position X', 'X'],
  ['y', 'Position Y', 'Y'],
  ['scaleX', 'Width scale', '↔', 'scale'],
  ['scaleY', 'Height scale', '↕', 'scale'],
  ['rotation', 'Object rotation', '↻', 'rotate'],
  ['skew', 'Skew', '▱', 'scale'],
] as const;
const FLIPS = ['flipX', 'flipY'];

/** The common fields that this section shows. */
export const PLACEMENT_FIELDS = [...BOXES.map(([name]) => name), ...FLIPS];

/** Where objects are, and how they are turned, scaled and flipped. */
export function Placement({
  objects,
  shows,
}: {
  objects: Slot<Bag>;
  shows(name: string): boolean;
}): JSX.Element {
  const { transforms = ['flip', 'rotate', 'scale'] } = useEditor().editing;
  const boxes = BOXES.filter(
    ([name, , , needs]) => shows(name) && (!needs || transforms.includes(needs)),
  );
  return (
    <Section title="Placement">
      <div class="placement">
        {boxes.map(([name, label, prefix]) => (
          <NumberBox key={name} slot={objects.part(name)} label={label} prefix={prefix} />
        ))}
        {transforms.includes('flip') &&
          FLIPS.filter(shows).map((name) => (
            <label key={name} class="form-tick">
              <Tick slot={objects.part(name)} label={labelOf(name)} />
              {labelOf(name)}
            </label>
          ))}
      </div>
    </Section>
  );
}
