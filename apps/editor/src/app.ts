import { signal } from '@preact/signals';
import { FileError } from 'tickwork';
import type { KitEntry, Level } from 'tickwork/level';
import { Editor } from './model/editor.ts';
import type { Feature } from './model/feature.ts';
import { loadWorkbench } from './model/workbench.ts';
import type { Workbench } from './model/workbench.ts';

/** The page as a whole: it shows the home screen, or one level's editor. */
export class App {
  readonly kits: readonly KitEntry[];
  /** Undefined on the home screen. */
  readonly editor = signal<Editor | undefined>(undefined);
  readonly #features: readonly Feature[];
  readonly #workbenches = new Map<string, Workbench>();

  constructor(kits: readonly KitEntry[], features: readonly Feature[]) {
    this.kits = kits;
    this.#features = features;
  }

  /** Loads all of a kit, once. */
  async workbench(kit: string): Promise<Workbench> {
    const entry = this.kits.find(({ name }) => name === kit);
    if (!entry) throw new FileError(`There is no kit named ${JSON.stringify(kit.slice(0, 40))}.`);
    const workbench = this.#workbenches.get(kit) ?? (await loadWorkbench(entry));
    this.#workbenches.set(kit, workbench);
    return workbench;
  }

  /** What a kit's levels begin as. */
  async newLevel(kit: string): Promise<Level> {
    return (await this.workbench(kit)).newLevel();
  }

  /** Edits a level, in place of any that is open. `origin` is for whoever saves it. */
  async open(level: Level, origin?: unknown): Promise<Editor> {
    const workbench = await this.workbench(level.kit);
    this.close();
    const editor = new Editor(workbench, level, { app: this, features: this.#features, origin });
    this.editor.value = editor;
    return editor;
  }

  /** Goes to the home screen. */
  close(): void {
    this.editor.peek()?.dispose();
    this.editor.value = undefined;
  }
}
