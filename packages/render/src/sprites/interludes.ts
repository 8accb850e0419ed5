interface Interlude {
  layer: number;
  draw: () => void;
}

/** What other systems want drawn between the layers of sprites in this frame. */
export class Interludes {
  /** In order of layer up to `#count`. The rest wait to be used again. */
  readonly #list: Interlude[] = [];
  #count = 0;

  clear(): void {
    this.#count = 0;
  }

  add(layer: number, draw: () => void): void {
    const list = this.#list;
    const added = list[this.#count] ?? { layer, draw };
    added.layer = layer;
    added.draw = draw;
    let at = this.#count++;
    for (; at > 0 && list[at - 1].layer > layer; at--) list[at] = list[at - 1];
    list[at] = added;
  }

  /** Draws them all, each after the sprites below its layer, and then the remaining sprites. */
  interleave(sprites: { drawBelow(layer: number): void }): void {
    for (let i = 0; i < this.#count; i++) {
      const { layer, draw } = this.#list[i];
      sprites.drawBelow(layer);
      draw();
    }
    sprites.drawBelow(Infinity);
  }
}
