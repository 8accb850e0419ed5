import type { JSX } from 'preact';
import type { FormLayout } from 'tickwork/level';
import { Emitter } from 'tickwork/scene';
import { color } from 'tickwork/triggers';
import type { Editor } from '../../model/editor.ts';
import { Button, Section } from '../../ui/index.ts';
import { StartingColor } from '../colors/starting-color.tsx';
import { Form, Rows } from '../form/form.tsx';
import type { Bag, Slot } from '../form/slot.ts';
import { objectsSlot, sharedOptions } from '../form/sources.ts';
import { GroupsSection } from '../groups/groups-section.tsx';
import { LAYER_FIELDS, LayersSection } from '../groups/layers-section.tsx';
import { useEditor } from '../host.ts';
import { AnimationSection } from '../keyframes/animation-section.tsx';
import { KEYFRAME } from '../keyframes/animations.ts';
import { ParticleEditor } from '../particles/particle-editor.tsx';
import { builtInLayout } from '../triggers/layouts.ts';
import { Heading } from './heading.tsx';
import { Placement, PLACEMENT_FIELDS } from './placement.tsx';

const COLOR_FIELDS = ['channel', 'hsv', 'detailChannel', 'detailHsv'];
const SHOWN_APART = [
  ...PLACEMENT_FIELDS,
  ...LAYER_FIELDS,
  ...COLOR_FIELDS,
  ...'groups parentOf activation options foreign'.split(' '),
];

const colorLayout: FormLayout = {
  fields: {
    channel: { label: 'Base' },
    hsv: { label: 'Base HSV' },
    detailChannel: { label: 'Detail' },
  },
};

const activationLayout: FormLayout = {
  fields: {
    by: { label: 'Fired by' },
    multi: { label: 'More than once', when: { by: ['touch', 'spawn'] } },
    shared: { label: 'Shared by both players', when: { by: ['touch'] } },
    order: { label: 'Order (ORD)' },
    lane: { label: 'Lane (CH)' },
  },
};

/** The common fields that mean nothing for any of some types. */
function unusedBy({ kit, editing }: Editor, types: readonly string[]): string[] {
  const { forms } = editing;
  const [first, ...others] = types.map(
    (type) => forms?.unused?.(type) ?? (kit.objectType(type)?.trigger ? [] : ['activation']),
  );
  const colors = forms?.without?.includes('channels') ? COLOR_FIELDS : [];
  return [...colors, ...first.filter((name) => others.every((list) => list.includes(name)))];
}

function Options({
  options,
  types,
}: {
  options: Slot<Bag>;
  types: readonly string[];
}): JSX.Element {
  const { kit, editing } = useEditor();
  const type = kit.objectType(types[0]);
  if (types.length === 1 && type?.options === Emitter.fields)
    return <ParticleEditor emitter={options} />;
  const alike = types.every((name) => kit.objectType(name)?.options === type?.options);
  const own = alike
    ? { ...builtInLayout(type?.trigger?.name ?? ''), ...editing.forms?.options?.(types[0]) }
    : {};
  return <Form record={options} layout={own} title={alike ? 'Options' : 'Shared options'} />;
}

function Nothing(): JSX.Element {
  const editor = useEditor();
  return (
    <div class="empty stack">
      Select objects to see their properties.
      <Button onClick={() => editor.showPanel('level')}>Level settings</Button>
    </div>
  );
}

/** Another type has another form, in which the old place means nothing. */
function scrollToTop(form: HTMLElement | null): void {
  form?.parentElement?.scrollTo(0, 0);
}

/** Everything about the selected objects. */
export function ObjectPanel(): JSX.Element {
  const editor = useEditor();
  const { selection, editing } = editor;
  const counts = new Map<string, number>();
  for (const { type } of selection.objects) counts.set(type, (counts.get(type) ?? 0) + 1);
  if (counts.size === 0) return <Nothing />;

  const types = [...counts.keys()];
  const objects = objectsSlot(editor, selection.ids, sharedOptions(editor, types));
  const unused = unusedBy(editor, types);
  const shows = (name: string): boolean => objects.has(name) && !unused.includes(name);
  const layout = editing.forms?.objects ?? {};
  const colors = COLOR_FIELDS.filter(shows);
  const notFiring = unused.flatMap((name) => /^activation\.(.*)/.exec(name)?.[1] ?? []);
  return (
    <div key={types.length === 1 ? types[0] : ''} ref={scrollToTop} class="properties">
      <Heading counts={counts} />
      {counts.has(KEYFRAME) && <AnimationSection />}
      <Options options={objects.part('options')} types={types} />
      {types.length === 1 && types[0] === color.name && (
        <StartingColor options={objects.part('options')} />
      )}
      {shows('activation') && (
        <Section title="Firing">
          <Rows record={objects.part('activation')} layout={activationLayout} omit={notFiring} />
        </Section>
      )}
      {shows('groups') && <GroupsSection />}
      <Placement objects={objects} shows={shows} />
      {colors.length > 0 && (
        <Section title="Colour">
          <Rows record={objects} layout={colorLayout} only={colors.join(' ')} />
        </Section>
      )}
      <LayersSection objects={objects} layout={layout} shows={shows} />
      <Form record={objects} layout={layout} omit={[...SHOWN_APART, ...unused]} title="More" />
    </div>
  );
}
