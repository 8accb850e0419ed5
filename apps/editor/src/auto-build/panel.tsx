import { Copy, Ellipsis, Pencil, Plus, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Editor } from '../model/editor.ts';
import { counted, inWords } from '../model/words.ts';
import {
  askText,
  Button,
  CommandButton,
  confirm,
  reportError,
  Section,
  showMenu,
  Thumbnail,
} from '../ui/index.ts';
import type { MenuItem } from '../ui/index.ts';
import { autoBuildOf, keepsBlocks } from './auto-build.ts';
import type { AutoBuild } from './auto-build.ts';
import { premade } from './neighbourhood.ts';
import { matcherOf } from './template.ts';

const FREEDOMS = [
  ['rotate', 'Turn'],
  ['flipX', 'Flip X'],
  ['flipY', 'Flip Y'],
] as const;

function templateActions(autoBuild: AutoBuild): MenuItem[] {
  const { template, kept } = autoBuild;
  const isOwn = kept.items.includes(template);
  const named = async (
    title: string,
    initial: string,
    use: (name: string) => Promise<void>,
  ): Promise<void> => {
    const name = (await askText(title, 'Name', initial))?.trim();
    if (name) await use(name);
  };
  const remove = async (): Promise<void> => {
    const message = `"${template.name}" will be gone for good, from every level's editor.`;
    if (await confirm('Delete this template?', message, 'Delete', 'danger'))
      await kept.delete(template);
  };
  const actions = [
    ['New template…', Plus, true, () => named('New template', '', (name) => autoBuild.add(name))],
    ['Make a copy', Copy, true, () => autoBuild.add(`${template.name} (copy)`, template)],
    [
      'Rename…',
      Pencil,
      isOwn,
      () => named('Rename template', template.name, (name) => kept.put({ ...template, name })),
    ],
    ['Delete…', Trash2, isOwn, remove],
  ] as const;
  return actions.map(([title, icon, enabled, job]) => ({
    title,
    icon,
    disabled: !enabled,
    run: () => void job().catch(reportError),
  }));
}

function Brushes({ editor }: { editor: Editor }): JSX.Element {
  const brushes = useMemo(() => {
    const types = Object.entries(editor.editing.smartBlocks?.types ?? {});
    return types.map(([shape, type]) => ({
      name: `Smart ${inWords(shape).toLowerCase()}`,
      // A wide slope lies across two cells.
      objects: [{ type, x: shape === 'wideSlope' ? editor.workbench.grid.size / 2 : 0 }],
    }));
  }, [editor]);
  return (
    <div class="row smart-blocks">
      {brushes.map((brush) => (
        <button
          key={brush.name}
          type="button"
          title={brush.name}
          aria-label={brush.name}
          aria-pressed={editor.tool.value === 'build' && editor.brush.value?.name === brush.name}
          onClick={() => {
            editor.brush.value = brush;
            editor.tool.value = 'build';
          }}
        >
          <Thumbnail workbench={editor.workbench} objects={brush.objects} size={40} />
        </button>
      ))}
    </div>
  );
}

function TemplateSection({ editor }: { editor: Editor }): JSX.Element {
  const autoBuild = autoBuildOf(editor);
  const { template, templates } = autoBuild;
  const covered = useMemo(() => {
    const match = matcherOf(template);
    return premade.filter((each) => match(each)?.distance === 0).length;
  }, [template]);
  const variations = template.pieces.reduce((sum, piece) => sum + piece.variations.length, 0);
  return (
    <Section title="Template">
      <div class="row">
        <select
          class="grow"
          aria-label="Template"
          value={template.id}
          onChange={({ currentTarget }) => autoBuild.use({ id: currentTarget.value })}
        >
          {templates.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
        <Button
          icon={Ellipsis}
          title="Template options"
          onClick={({ currentTarget }) =>
            showMenu(templateActions(autoBuild), currentTarget as Element)
          }
        />
      </div>
      <p class="muted">
        {counted(template.pieces.length, 'piece')} with {counted(variations, 'variation')}, covering{' '}
        {covered} of the {premade.length} plain blocks.
      </p>
      <div class="row freedoms" role="group" aria-label="What designs may do to fit">
        {FREEDOMS.map(([freedom, label]) => (
          <Button
            key={freedom}
            title="Whether a design may do this to fit"
            pressed={template[freedom]}
            onClick={() =>
              autoBuild.save({ ...template, [freedom]: !template[freedom] }).catch(reportError)
            }
          >
            {label}
          </Button>
        ))}
      </div>
      <CommandButton editor={editor} id="autoBuild.browse">
        Browse pieces…
      </CommandButton>
    </Section>
  );
}

export function AutoBuildPanel({ editor }: { editor: Editor }): JSX.Element {
  const button = (id: string, text: string, kind?: 'primary'): JSX.Element => (
    <CommandButton editor={editor} id={`autoBuild.${id}`} kind={kind}>
      {text}
    </CommandButton>
  );
  return (
    <>
      <Section title="Build">
        <p class="muted">Sketch a structure in smart blocks, select it, and create.</p>
        <Brushes editor={editor} />
        {button('create', 'Create', 'primary')}
        <label class="row">
          <input
            type="checkbox"
            checked={keepsBlocks.value}
            onChange={({ currentTarget }) => (keepsBlocks.value = currentTarget.checked)}
          />
          Keep the smart blocks
        </label>
      </Section>
      <TemplateSection editor={editor} />
      <Section title="Teach">
        <p class="muted">
          Decorate smart blocks and select it all. Dashed ones only stand for neighbours.
        </p>
        {button('learn', 'Add to the template')}
        {button('replace', 'Replace in the template')}
        {button('reference', 'Reference only')}
        {button('layOutSelection', 'Lay out the selection’s pieces')}
        {button('layOutAll', 'Lay out all designs')}
      </Section>
    </>
  );
}
