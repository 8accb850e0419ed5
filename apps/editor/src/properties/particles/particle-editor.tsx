import { signal } from '@preact/signals';
import { ClipboardPaste, Copy } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { withDefaults } from 'tickwork';
import { Emitter } from 'tickwork/scene';
import { Button } from '../../ui/index.ts';
import { ColorControl } from '../colors/color-control.tsx';
import { hexOf, paintOf } from '../colors/hsv.ts';
import { Rows } from '../form/form.tsx';
import { FormRow } from '../form/row.tsx';
import { Slot } from '../form/slot.ts';
import type { Bag } from '../form/slot.ts';
import { useEditor } from '../host.ts';
import { pictureOf } from '../paint-objects.ts';
import { PARTICLE_TABS, particleLayout } from './layout.ts';
import { ParticlePreview } from './preview.tsx';

const PARTS = ['Red', 'Green', 'Blue'];

const tab = signal<keyof typeof PARTICLE_TABS>('Motion');
const copied = signal<Bag | undefined>(undefined);

/** The three numbers of the colour at one end of a particle's life, as one colour. */
function colorOf(emitter: Slot<Bag>, end: string): Slot<string> {
  const names = PARTS.map((part) => end + part);
  return new Slot('color', 'color', {
    count: emitter.count,
    read(holder) {
      const [red, green, blue] = names.map((name) => Number(emitter.at(holder)[name] ?? 1));
      return hexOf({ red, green, blue });
    },
    write(change, label) {
      const [red, green, blue] = names.map((name) => emitter.part<number>(name).first);
      const paint = paintOf(String(change(hexOf({ red, green, blue }), 0) ?? '#ffffff'));
      const parts = [paint.red, paint.green, paint.blue].map((part) => Number(part.toFixed(3)));
      emitter.assign(Object.fromEntries(names.map((name, i) => [name, parts[i]])), label);
    },
  });
}

function ImageButton({ name, slot }: { name: string; slot: Slot<string> }): JSX.Element {
  const editor = useEditor();
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const picture = pictureOf(editor, name || 'solid');
    if (!picture || !canvas.current) return;
    const side = Math.max(picture.width, picture.height);
    canvas.current.width = canvas.current.height = side;
    canvas.current
      .getContext('2d')
      ?.drawImage(picture, (side - picture.width) / 2, (side - picture.height) / 2);
  }, [name]);
  return (
    <button
      type="button"
      title={name || 'Square'}
      aria-pressed={slot.value === name}
      onClick={() => slot.set(name)}
    >
      <canvas ref={canvas} />
    </button>
  );
}

/** The options of the selected emitters, under a preview of the first. */
export function ParticleEditor({ emitter }: { emitter: Slot<Bag> }): JSX.Element {
  const { particleImages = [] } = useEditor().editing.forms ?? {};
  const settings = useMemo(
    () => withDefaults(Emitter.fields, emitter.first),
    [JSON.stringify(emitter.first)],
  );
  return (
    <section class="section particles" aria-label="Particles">
      <div class="particle-top stack">
        <ParticlePreview emitter={emitter} settings={settings} />
        <div class="row">
          <div class="segments grow">
            {(Object.keys(PARTICLE_TABS) as (keyof typeof PARTICLE_TABS)[]).map((name) => (
              <button
                type="button"
                key={name}
                aria-pressed={tab.value === name}
                onClick={() => (tab.value = name)}
              >
                {name}
              </button>
            ))}
          </div>
          <Button
            icon={Copy}
            title="Copy particles"
            onClick={() => (copied.value = emitter.first)}
          />
          <Button
            icon={ClipboardPaste}
            title="Paste particles"
            disabled={!copied.value}
            onClick={() => emitter.update(() => copied.value, 'Paste particles')}
          />
        </div>
      </div>
      <div class="section-body">
        {tab.value === 'Visual' &&
          ['Start', 'End'].map((end) => {
            const color = colorOf(emitter, end.toLowerCase());
            return (
              <FormRow
                key={end}
                label={`${end} colour`}
                slots={[color]}
                idle={settings.colors !== 'own'}
              >
                <ColorControl slot={color} label={`${end} colour`} />
              </FormRow>
            );
          })}
        {tab.value === 'Image' && (
          <div class="images">
            {['', ...particleImages].map((name) => (
              <ImageButton key={name} name={name} slot={emitter.part('image')} />
            ))}
          </div>
        )}
        <Rows record={emitter} layout={particleLayout} only={PARTICLE_TABS[tab.value]} />
      </div>
    </section>
  );
}
