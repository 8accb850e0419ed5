import { Transform } from 'tickwork/scene';
import { Trigger } from 'tickwork/triggers';
import { colors } from '../colors.ts';
import type { Session } from '../session.ts';
import type { Path } from '../time/ghost.ts';
import { Links } from './links.ts';
import { Sketch } from './sketch.ts';

function drawPath(sketch: Sketch, path: Path, color: string, dashes?: number[]): void {
  const lines = Math.max(...path.map((points) => points.length));
  for (let line = 0; line < lines; line++) {
    const points = path.flatMap((each) => each[line] ?? []);
    sketch.path(points, color, dashes);
  }
}

/**
 * A clear layer over the game's canvas. The game's effects do not distort what is drawn here, and a
 * pick never reaches the game as a click.
 */
export class Overlay {
  readonly element = document.createElement('div');
  readonly #canvas = this.element.appendChild(document.createElement('canvas'));
  readonly #session: Session;
  readonly #links: Links;
  #place = new DOMRect();

  constructor(session: Session) {
    this.#session = session;
    this.#links = new Links(session.world);
    this.element.className = 'overlay';
    this.#canvas.hidden = true;
    this.element.addEventListener('click', ({ offsetX, offsetY }) => {
      session.act(() => session.pick(session.renderer.world.fromCanvas(offsetX, offsetY)));
    });
  }

  /** Moves to where the game's canvas is now. */
  fit(): void {
    const place = this.#session.renderer.canvas.getBoundingClientRect();
    for (const side of ['left', 'top', 'width', 'height'] as const) {
      if (place[side] !== this.#place[side]) this.element.style[side] = `${place[side]}px`;
    }
    this.#place = place;
    this.element.classList.toggle('picking', this.#session.picking);
  }

  draw(): void {
    const { world, renderer, options, shows, ghost, selectedId, tab } = this.#session;
    const selected = selectedId !== undefined && world.has(selectedId, Transform) ? selectedId : 0;
    const trigger = selected !== 0 && world.has(selected, Trigger);
    const chain = tab === 'Triggers' ? this.#session.chain : undefined;
    const wanted = Boolean(shows.hitboxes || shows.links || ghost || chain || trigger);
    if (this.#canvas.hidden === wanted) this.#canvas.hidden = !wanted;
    if (!wanted) return;

    const sketch = new Sketch(this.#clear(), renderer.world);
    if (shows.hitboxes || shows.links) sketch.dim();
    if (shows.hitboxes) options.hitboxes?.(world, sketch.view, sketch);
    if (shows.links) this.#links.drawInView(sketch);
    if (ghost) {
      drawPath(sketch, ghost.recorded, colors.text, [2, 7]);
      drawPath(sketch, ghost.tuned, colors.gold);
    }
    if (chain) this.#links.drawChain(sketch, chain);
    if (trigger) this.#links.drawSelected(sketch, selected);
  }

  #clear(): CanvasRenderingContext2D {
    const canvas = this.#canvas;
    const game = this.#session.renderer.canvas;
    const { width, height } = this.#place;
    if (canvas.width !== game.width) canvas.width = game.width;
    if (canvas.height !== game.height) canvas.height = game.height;
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.setTransform(game.width / width, 0, 0, game.height / height, 0, 0);
    context.clearRect(0, 0, width, height);
    context.font = '600 11px system-ui, sans-serif';
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.lineCap = context.lineJoin = 'round';
    return context;
  }
}
