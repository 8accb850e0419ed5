import type { Columns, EntityId, World } from 'tickwork';
import { Label, LabelWriters, Paint, Pose } from 'tickwork/scene';
import type { Pen } from '../pen.ts';
import type { TextStyle } from '../text/typesetter.ts';
import { compose, isOnScreen } from '../view.ts';
import type { View } from '../view.ts';
import type { Staging } from './staging.ts';

const BLACK = 0;
/** No character is this many lines wide or high, which spares setting text that is far away. */
const LARGEST_CHARACTER = 2;
const USUAL_CHARACTER = 0.55;

/** Draws a world's labels. */
export class Labels {
  readonly #world: World;
  readonly #view: View;
  readonly #pen: Pen;
  readonly #staging: Staging;
  readonly #labels: Columns<typeof Label.fields>;
  readonly #texts: readonly string[];
  readonly #fonts: readonly string[];
  readonly #place = new Pose();
  readonly #paint = new Paint();
  readonly #style: { -readonly [K in keyof TextStyle]: TextStyle[K] } = { color: this.#paint };

  constructor(world: World, view: View, pen: Pen, staging: Staging) {
    this.#world = world;
    this.#view = view;
    this.#pen = pen;
    this.#staging = staging;
    this.#labels = world.columns(Label);
    this.#texts = world.pool(Label, 'text');
    this.#fonts = world.pool(Label, 'font');
  }

  /** Roughly how far an entity's label reaches to each side. 0 if it has none. */
  reachOf(id: EntityId): number {
    const row = this.#world.rowOf(id, Label);
    if (row < 0) return 0;
    return (
      (this.#texts[this.#labels.text[row]].length * this.#labels.size[row] * USUAL_CHARACTER) / 2
    );
  }

  draw(id: EntityId, pose: Pose): void {
    const labels = this.#labels;
    const row = this.#world.rowOf(id, Label);
    const text = this.#written(id) ?? this.#texts[labels.text[row]];
    const reach =
      text.length * (labels.size[row] * LARGEST_CHARACTER + Math.abs(labels.spacing[row]));
    if (!isOnScreen(compose(this.#view.toClip, pose, this.#place), reach, reach)) return;
    const style = this.#style;
    style.size = labels.size[row];
    style.spacing = labels.spacing[row];
    style.font = this.#fonts[labels.font[row]] || undefined;
    style.align = Label.fields.align.options[labels.align[row]];
    style.outline = labels.outline[row] ? BLACK : undefined;
    this.#staging.paint(id, 'base', this.#paint);
    this.#pen.textAt(text, pose, style);
  }

  #written(id: EntityId): string | undefined {
    for (const write of this.#world.service(LabelWriters)) {
      const text = write(id);
      if (text !== undefined) return text;
    }
    return undefined;
  }
}
