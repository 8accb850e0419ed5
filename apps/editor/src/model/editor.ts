import { signal } from '@preact/signals';
import type { Replay, World } from 'tickwork';
import type { Kit, KitEditing, Level, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import type { ObjectId } from '../document/difference.ts';
import { LevelDocument } from '../document/level-document.ts';
import { Selection } from '../document/selection.ts';
import { patched } from '../document/values.ts';
import { reportError } from '../ui/toasts.ts';
import type { Command, Feature, Panel, Tool } from './feature.ts';
import { tidy } from './geometry.ts';
import { Layers } from './layers.ts';
import { ObjectIndex } from './object-index.ts';
import { Viewport } from './viewport.ts';
import type { Workbench } from './workbench.ts';

/** What a feature may ask of the page as a whole. */
export interface EditorHost {
  newLevel(kit: string): Promise<Level>;
  open(level: Level, origin?: unknown): Promise<Editor>;
  close(): void;
}

/** What an editor is part of. A test needs none of it. */
export interface Surroundings {
  readonly app?: EditorHost;
  readonly features?: readonly Feature[];
  readonly origin?: unknown;
}

/** What the build tool places. */
export interface Brush {
  readonly name: string;
  /** Their positions are measured from the place that is clicked. */
  readonly objects: readonly LevelObject[];
}

/** A playtest that reached the end. */
export interface FinishedRun {
  /** The document's, when it was played. */
  readonly revision: number;
  /** It began at the level's start, and nothing was tuned, rewound, edited or made invincible. */
  readonly fair: boolean;
  readonly replay: Replay;
  /** As it was at the finish. */
  readonly world: World;
}

/** One open level, as features see it. It works without a page. */
export class Editor {
  readonly app: EditorHost | undefined;
  /** Whatever was given to `App.open` with the level. */
  readonly origin: unknown;
  readonly workbench: Workbench;
  readonly kit: Kit;
  readonly editing: KitEditing;
  readonly doc: LevelDocument;
  readonly selection: Selection;
  readonly index: ObjectIndex;
  readonly viewport: Viewport;
  readonly layers = new Layers();

  readonly features: readonly Feature[];
  readonly commands: readonly Command[];
  readonly panels: readonly Panel[];
  readonly tools: readonly Tool[];

  /** The id of the tool in hand. */
  readonly tool = signal('select');
  readonly brush = signal<Brush | undefined>(undefined);
  /** The id of the panel in front on each side. */
  readonly front = { left: signal(''), right: signal('') };
  /** Where the pointer is in the level, while it is over the canvas. */
  readonly pointer = signal<Point | undefined>(undefined);
  /** Whether a playtest has the canvas and the keyboard. */
  readonly playing = signal(false);
  /** The latest playtest that reached the end. */
  readonly finished = signal<FinishedRun | undefined>(undefined);
  /** The question that `pick` is asking. */
  readonly picking = signal<{ prompt: string; answer(id?: ObjectId): void } | undefined>(undefined);
  readonly #cleanups: ((() => void) | void)[];

  constructor(
    workbench: Workbench,
    level: Level,
    { app, features = [], origin }: Surroundings = {},
  ) {
    this.app = app;
    this.origin = origin;
    this.workbench = workbench;
    this.kit = workbench.kit;
    this.editing = workbench.editing;
    this.doc = new LevelDocument(level);
    this.selection = new Selection(this.doc);
    this.index = new ObjectIndex(this.doc, workbench.looks, workbench.grid.size);
    this.viewport = new Viewport(workbench.grid);

    const offered = <T extends Command | Panel | Tool>(
      of: (feature: Feature) => readonly T[] | undefined,
    ): T[] =>
      features
        .flatMap((feature) => of(feature) ?? [])
        .filter((each) => each.available?.(this) ?? true);
    this.features = features;
    this.panels = offered(({ panels }) => panels);
    this.tools = offered(({ tools }) => tools);
    this.commands = offered(({ commands }) => commands);
    this.#cleanups = features.map((feature) => feature.setup?.(this));
  }

  /** Runs a command if it is enabled, and shows the user whatever goes wrong. */
  run(id: string): void {
    const command = this.commands.find((each) => each.id === id);
    if (!command || command.enabled?.(this) === false) return;
    try {
      Promise.resolve(command.run(this)).catch(reportError);
    } catch (error) {
      reportError(error);
    }
  }

  showPanel(id: string): void {
    const panel = this.panels.find((each) => each.id === id);
    if (panel) this.front[panel.side].value = id;
  }

  /** Selects objects and brings them into view. */
  reveal(ids: readonly ObjectId[]): void {
    const area = this.index.around(ids);
    this.selection.set(ids);
    if (!this.selection.objects.every((object) => this.layers.shows(object))) {
      this.layers.current.value = undefined;
    }
    if (area) this.viewport.fit(area, Math.max(this.viewport.zoom, 1));
  }

  /** The nearest place on the grid. */
  snap({ x, y }: Point): Point {
    const { size, offset } = this.workbench.grid;
    const nearest = (value: number): number =>
      tidy((Math.floor(value / size - offset + 0.5) + offset) * size);
    return { x: nearest(x), y: nearest(y) };
  }

  /** Adds objects on the current layer, moved by `offset`, and selects them. */
  insert(objects: readonly LevelObject[], offset: Point = { x: 0, y: 0 }): ObjectId[] {
    const layer = this.layers.current.peek();
    const ids = this.doc.add(
      objects.map((object) => {
        const [x, y] = [tidy((object.x ?? 0) + offset.x), tidy((object.y ?? 0) + offset.y)];
        return patched(object, { x, y, editorLayer: (layer ?? object.editorLayer) || undefined });
      }),
    );
    this.selection.set(ids);
    return ids;
  }

  /** Asks the user to click an object, leaving the selection alone. Undefined if they do not. */
  pick(prompt: string): Promise<ObjectId | undefined> {
    this.picking.peek()?.answer();
    return new Promise((resolve) => {
      const answer = (id?: ObjectId): void => {
        this.picking.value = undefined;
        resolve(id);
      };
      this.picking.value = { prompt, answer };
    });
  }

  dispose(): void {
    this.picking.peek()?.answer();
    for (const cleanup of this.#cleanups.splice(0)) cleanup?.();
  }
}
