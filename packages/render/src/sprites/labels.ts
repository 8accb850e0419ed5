import type { Columns, EntityId, World } from 'tickwork';
import { Label, Paint, Pose, SpritePainter } from 'tickwork/scene';
import type { Painter } from 'tickwork/scene';
import type { Pen } from '../pen.ts';
import type { TextStyle } from '../text/typesetter.ts';
import { compose, isOnScreen } from '../view.ts';
import type { View } from '../view.ts';

const BLACK = 0;
/** No character is this many lines wide or high, which spares setting text that is far away. */
const LARGEST_CHARACTER = 2;

/** Draws a world's labels. */
export class Labels {
  readonly #world: World;
  readonly #view: View;
  readonly #pen: Pen;
  readonly #painter: Painter;
  readonly #labels: Columns<typeof Label.fields>;
  readonly #texts: readonly string[];
  readonly #place = new Pose();
  readonly #paint = new Paint();
  readonly #style: { -readonly [K in keyof TextStyle]: TextStyle[K] } = { color: this.#paint };

  constructor(world: World, view: View, pen: Pen) {
    this.#world = world;
    this.#view = view;
    this.#pen = pen;
    this.#painter = world.service(SpritePainter);
    this.#labels = world.columns(Label);
    this.#texts = world.pool(Label, 'text');
  }

  draw(id: EntityId, pose: Pose): void {
    const labels = this.#labels;
    const row = this.#world.rowOf(id, Label);
    const text = this.#texts[labels.text[row]];
    const reach = text.length * labels.size[row] * LARGEST_CHARACTER;
    if (!isOnScreen(compose(this.#view.toClip, pose, this.#place), reach, reach)) return;
    const style = this.#style;
    style.size = labels.size[row];
    style.align = Label.fields.align.options[labels.align[row]];
    style.outline = labels.outline[row] ? BLACK : undefined;
    this.#painter.paint(id, 'base', this.#paint);
    this.#pen.textAt(text, pose, style);
  }
}
