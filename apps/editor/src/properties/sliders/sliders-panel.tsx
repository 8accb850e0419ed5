import { Activity, CopyPlus, Plus, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { sliderFields } from 'tickwork/level';
import type { FieldLayout, FormLayout, LevelSlider } from 'tickwork/level';
import { counted } from '../../model/words.ts';
import { Button, Icon } from '../../ui/index.ts';
import { ListControl } from '../controls/list.tsx';
import { Plot } from '../controls/plot.tsx';
import { Rows } from '../form/form.tsx';
import { labelOf } from '../form/labels.ts';
import { formatNumber } from '../form/numbers.ts';
import { FormRow } from '../form/row.tsx';
import type { Bag, Slot } from '../form/slot.ts';
import { partSlot } from '../form/sources.ts';
import { useEditor } from '../host.ts';
import { useInspection } from '../inspection.ts';
import { BindingForm, bindingTo } from './binding.tsx';
import { sampleSlider } from './sample.ts';
import { trySliders } from './trial.ts';

const WAVES = ['sine', 'square', 'triangle', 'sawtooth'];
const of = (...kind: string[]): FieldLayout => ({ when: { kind } });

const layout: FormLayout = {
  fields: {
    amplitude: of(...WAVES, 'perlin'),
    yOffset: { ...of(...WAVES, 'perlin'), label: 'Middle' },
    xOffset: { ...of(...WAVES), label: 'Lag' },
    dutyCycle: of('square'),
    asymmetry: of('triangle'),
    seed: of('perlin'),
    from: of('target', 'animator'),
    to: of('target', 'animator'),
    easing: of('target'),
    easingRate: of('target'),
    atStart: of('animator'),
    atEnd: of('animator'),
  },
};

const spec = { type: 'list', of: { type: 'record', fields: sliderFields } } as const;

function SliderPlot({ slider }: { slider: LevelSlider }): JSX.Element {
  const { seconds, values } = useMemo(() => sampleSlider(slider), [slider]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = (high - low) / 10 || 1;
  const short = (value: number): string => formatNumber(Number(value.toPrecision(3)));
  return (
    <figure class="slider-plot">
      <Plot
        label="Its value over time"
        values={values}
        range={[low - margin, high + margin]}
        rules={[0]}
      />
      <figcaption class="row muted">
        <span class="grow">
          From {short(low)} to {short(high)}
        </span>
        {short(seconds)} s
      </figcaption>
    </figure>
  );
}

function SliderForm({ slider }: { slider: Slot<LevelSlider> }): JSX.Element {
  const { ids } = useEditor().selection;
  const bindings = slider.part<readonly unknown[]>('bindings');
  return (
    <>
      <SliderPlot slider={slider.first} />
      <Rows record={slider} layout={layout} omit={['bindings']} />
      <FormRow label="Bindings" slots={[bindings]}>
        <ListControl
          slot={bindings}
          label="Binding"
          blank={ids.length === 1 ? bindingTo('object', ids[0]) : bindingTo('group')}
          renderItem={(binding) => <BindingForm binding={binding as Slot<Bag>} />}
        />
      </FormRow>
    </>
  );
}

/** The level's sliders, with one open at a time. */
export function SlidersPanel(): JSX.Element {
  const editor = useEditor();
  const [open, setOpen] = useState(0);
  const sliders = partSlot<readonly LevelSlider[]>(editor, 'sliders', spec);
  const list = sliders.first;
  const errors = useInspection(list, (level) => trySliders(editor.kit, level));
  function add(slider: LevelSlider): void {
    sliders.update((all) => [...all, slider], 'Add slider');
    setOpen(list.length);
  }
  return (
    <div class="properties">
      <div class="form-search row">
        <span class="grow muted">{counted(list.length, 'slider')}</span>
        <Button icon={Plus} title="Add a slider" onClick={() => add({})}>
          New
        </Button>
      </div>
      {errors.map((error) => (
        <p key={error} class="notice" role="alert">
          {error}
        </p>
      ))}
      {list.length === 0 && (
        <p class="empty">
          A slider is a number that changes with time. Bind it to a group, an object or a colour to
          keep that moving, with no trigger.
        </p>
      )}
      <ul class="lines">
        {list.map((slider, index) => (
          <li key={index} data-open={index === open}>
            <button
              type="button"
              class="list-line"
              aria-expanded={index === open}
              onClick={() => setOpen(index === open ? -1 : index)}
            >
              <Icon of={Activity} />
              <span class="grow">
                {slider.name ||
                  `${labelOf(slider.kind ?? sliderFields.kind.options[0])} ${index + 1}`}
              </span>
              <span class="muted">{counted(slider.bindings?.length ?? 0, 'binding')}</span>
            </button>
            {index === open && (
              <div class="line-form stack">
                <SliderForm slider={sliders.item(index)} />
                <div class="row end">
                  <Button icon={CopyPlus} title="Duplicate slider" onClick={() => add(slider)} />
                  <Button
                    icon={Trash2}
                    title="Delete slider"
                    onClick={() =>
                      sliders.update((all) => all.toSpliced(index, 1), 'Delete slider')
                    }
                  />
                </div>
              </div>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
