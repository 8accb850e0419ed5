import { Pose, Poses, Transform } from 'tickwork/scene';
import { colors } from '../colors.ts';
import { measurer } from '../inspect/pick.ts';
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
 * A clear canvas over the game's. The game's own frame, with its effects and its count of draw
 * calls, stays as it would be without the panel, and a pick never reaches the game as a click.
 */
export class Overlay {
  readonly canvas = document.createElement('canvas');
  readonly #session: Session;
  readonly #links: Links;

  constructor(session: Session) {
    this.#session = session;
    this.#links = new Links(session.world);
    this.canvas.className = 'overlay';
    this.canvas.hidden = true;
    this.canvas.addEventListener('click', ({ offsetX, offsetY }) => {
      session.act(() => session.pick(session.renderer.world.fromCanvas(offsetX, offsetY)));
    });
  }

  draw(): void {
    const { world, renderer, options, shows, picking, ghost, selectedId, tab } = this.#session;
    const chain = tab === 'Triggers' ? this.#session.chain : undefined;
    const placed = selectedId !== undefined && world.has(selectedId, Transform);
    const wanted = Boolean(shows.hitboxes || shows.links || picking || ghost || chain || placed);
    if (this.canvas.hidden === wanted) this.canvas.hidden = !wanted;
    if (!wanted) return;
    this.canvas.classList.toggle('picking', picking);
    const sketch = new Sketch(this.#clear(), renderer.world);
    if (shows.hitboxes) options.hitboxes?.(world, sketch.view, sketch);
    if (shows.links) this.#links.drawInView(sketch);
    if (ghost) {
      drawPath(sketch, ghost.recorded, colors.text, [2, 7]);
      drawPath(sketch, ghost.tuned, colors.gold);
    }
    if (chain) this.#links.drawChain(sketch, chain);
    if (!placed) return;
    const { width, height } = measurer(world, (image) => renderer.sizeOf(image))(selectedId);
    this.#links.drawSelected(sketch, selectedId);
    sketch.frame(world.service(Poses).read(selectedId, new Pose()), width, height);
  }

  #clear(): CanvasRenderingContext2D {
    const { canvas } = this;
    const game = this.#session.renderer.canvas;
    const { left, top, width, height } = game.getBoundingClientRect();
    const place = {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    };
    Object.assign(canvas.style, place);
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
