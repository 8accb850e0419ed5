import type { EntityId, World } from 'tickwork';
import type { Renderer } from 'tickwork/render';
import { Pose, Poses } from 'tickwork/scene';
import { measurer } from '../inspect/pick.ts';

/** A box round the selected entity. Moving an element costs a frame far less than a canvas does. */
export class Outline {
  readonly #element = document.createElement('i');
  readonly #pose = new Pose();

  constructor(parent: HTMLElement) {
    this.#element.hidden = true;
    parent.append(this.#element);
  }

  /** 0 hides it. */
  surround(world: World, renderer: Renderer, id: EntityId): void {
    const element = this.#element;
    if (element.hidden !== (id === 0)) element.hidden = id === 0;
    if (id === 0) return;
    const pen = renderer.world;
    const { width, height } = measurer(world, (image) => renderer.sizeOf(image))(id);
    const { x, y, a, b, c, d } = world.service(Poses).read(id, this.#pose);
    const centre = pen.toCanvas(x, y);
    const axes = [
      pen.toCanvas(x + a * width, y + b * width),
      pen.toCanvas(x + c * height, y + d * height),
    ];
    const lengths = axes.map((end) => Math.hypot(end.x - centre.x, end.y - centre.y));
    // Sized apart from its turning, so that its edge is as thick at any scale.
    const turn = axes.flatMap((end, index) =>
      [end.x - centre.x, end.y - centre.y].map((part) => part / lengths[index] || 0),
    );
    element.style.width = `${Math.round(lengths[0])}px`;
    element.style.height = `${Math.round(lengths[1])}px`;
    element.style.transform = `translate(-50%, -50%) matrix(${[...turn, centre.x, centre.y].join()})`;
  }
}
