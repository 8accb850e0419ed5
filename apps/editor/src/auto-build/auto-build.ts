import { createRandom, TickworkError } from 'tickwork';
import type { LevelObject, SmartBlocks } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import { withOptions } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { insertCopies } from '../model/placing.ts';
import { preference } from '../model/preference.ts';
import { counted } from '../model/words.ts';
import { Collection } from '../storage/collection.ts';
import { newId } from '../storage/database.ts';
import type { Keepsake } from '../storage/database.ts';
import { toast } from '../ui/toasts.ts';
import { Builder } from './builder.ts';
import type { Sample } from './builder.ts';
import { withPieces } from './template.ts';
import type { Template } from './template.ts';

export interface KeptTemplate extends Template, Keepsake {}

/** Whether smart blocks stay after their designs are built. */
export const keepsBlocks = preference('autoBuild.keepsBlocks', false);
const chosenId = preference('autoBuild.template', '');

const EMPTY = { rotate: false, flipX: false, flipY: false, pieces: [] };

/** The auto-build system of one editor: its templates, and what can be done with the chosen one. */
export class AutoBuild {
  readonly builder: Builder;
  readonly kept: Collection<KeptTemplate>;
  readonly #editor: Editor;
  readonly #support: SmartBlocks;
  #builtIn: readonly KeptTemplate[] | undefined;

  constructor(editor: Editor, support: SmartBlocks) {
    this.#editor = editor;
    this.#support = support;
    this.builder = new Builder(support.types, editor.workbench.grid.size);
    this.kept = new Collection('templates', editor.kit.name);
  }

  /** Those that come with the kit. They are learnt when they are first needed. */
  get builtIn(): readonly KeptTemplate[] {
    return (this.#builtIn ??= (this.#support.templates?.() ?? []).map(
      ({ name, turns, objects }) => ({
        id: name,
        kit: this.#editor.kit.name,
        name,
        place: 0,
        rotate: turns,
        flipX: turns,
        flipY: turns,
        pieces: this.builder.learn(objects),
      }),
    ));
  }

  get templates(): readonly KeptTemplate[] {
    return [...this.builtIn, ...this.kept.items];
  }

  /** The one in use. */
  get template(): KeptTemplate {
    const { templates } = this;
    const none = { ...EMPTY, id: '', kit: this.#editor.kit.name, name: 'Template', place: 0 };
    return templates.find(({ id }) => id === chosenId.value) ?? templates.at(0) ?? none;
  }

  use({ id }: Pick<KeptTemplate, 'id'>): void {
    chosenId.value = id;
  }

  /** Keeps a new template, which is empty unless it is a copy, and uses it. */
  async add(name: string, from: Omit<Template, 'name'> = EMPTY): Promise<void> {
    const id = newId();
    await this.kept.put({
      ...from,
      id,
      kit: this.#editor.kit.name,
      name,
      place: this.kept.nextPlace,
    });
    this.use({ id });
  }

  /** Keeps a changed template. One that comes with the kit stays as it is, and a copy is changed. */
  save(template: KeptTemplate): Promise<void> {
    const isOwn = this.kept.items.some(({ id }) => id === template.id);
    return isOwn ? this.kept.put(template) : this.add(`${template.name} (copy)`, template);
  }

  /** The selected smart blocks. */
  get blockIds(): ObjectId[] {
    const { ids, objects } = this.#editor.selection;
    return ids.filter((_, index) => this.builder.isBlock(objects[index]));
  }

  /** Fills the selected smart blocks with the template's designs. */
  create(random = createRandom(Date.now())): void {
    const { doc, selection } = this.#editor;
    const { template, blockIds } = this;
    const { objects, misfits, unbuilt } = this.builder.build(selection.objects, template, random);
    if (objects.length === 0) {
      throw new TickworkError(`"${template.name}" has no design for the selected smart blocks.`);
    }
    const lacking = new Set(unbuilt);
    const done = blockIds.filter((id) => !lacking.has(doc.get(id) as LevelObject));
    doc.edit('Auto-build', () => {
      if (!keepsBlocks.peek()) doc.remove(done);
      insertCopies(this.#editor, objects);
    });
    const notes = [
      misfits.length > 0 &&
        `${counted(misfits.length, 'block')} got the nearest design, not an exact one.`,
      unbuilt.length > 0 && `${counted(unbuilt.length, 'block')} had no design, and stayed.`,
    ].filter(Boolean);
    if (notes.length > 0) toast(notes.join(' '));
  }

  /** Teaches the template the designs that are selected with their smart blocks. */
  async learn(how: 'add' | 'replace'): Promise<void> {
    const pieces = this.builder.learn(this.#editor.selection.objects);
    if (pieces.length === 0) {
      throw new TickworkError('Select smart blocks together with the designs that are on them.');
    }
    const before = this.template;
    await this.save(withPieces(before, pieces, how));
    const taught = this.template;
    const undo = (): void => void (dismiss(), this.kept.put({ ...taught, pieces: before.pieces }));
    const dismiss = toast(`"${taught.name}" has learnt ${counted(pieces.length, 'piece')}.`, {
      kind: 'success',
      action: { title: 'Undo', run: undo },
    });
  }

  /** Puts samples into the level, to be decorated, clear of whatever is in view. */
  layOut(samples: readonly Sample[]): void {
    const editor = this.#editor;
    const { index, viewport, workbench } = editor;
    const { size } = workbench.grid;
    const objects = this.builder.layOut(samples);
    const reach = (axis: 'x' | 'y'): number =>
      objects.reduce((most, object) => Math.max(most, object[axis] ?? 0), 0);
    const [width, height] = [reach('x') + 4 * size, reach('y') + 4 * size];
    const x = viewport.center.x - width / 2;
    let y = Math.max(viewport.center.y - height / 2, 0);
    for (let inTheWay; (inTheWay = index.around(index.within({ x, y, width, height })));) {
      y = inTheWay.y + inTheWay.height + size;
    }
    const origin = editor.snap({ x: x + 2 * size, y: y + 2 * size });
    editor.reveal(editor.doc.edit('Lay out pieces', () => editor.insert(objects, origin)));
  }

  /** Makes the selected smart blocks references, or plain blocks if they all are. */
  toggleReference(): void {
    const { doc } = this.#editor;
    const reference = this.areReferences ? undefined : true;
    doc.edit('Reference only', () =>
      doc.update(this.blockIds, (block) => withOptions(block, { reference })),
    );
  }

  get areReferences(): boolean {
    const { blockIds } = this;
    return (
      blockIds.length > 0 && blockIds.every((id) => this.#editor.doc.get(id)?.options?.reference)
    );
  }
}

/** Only for a kit that has smart blocks. */
export const autoBuildOf = perEditor(
  (editor) => new AutoBuild(editor, editor.editing.smartBlocks as SmartBlocks),
);
