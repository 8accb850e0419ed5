import { noEntity } from 'tickwork';
import type { Entity, Resource, World } from 'tickwork';
import { EffectRange, Palette, Pose, Poses, screenEffects, Transform } from 'tickwork/scene';
import type { ScreenEffectName } from 'tickwork/scene';
import type { Pass } from '../gpu/post-processor.ts';
import type { CameraValues, View } from '../view.ts';
import { PRELUDE, programs } from './programs.ts';
import type { Program } from './programs.ts';

type State = Readonly<Record<string, unknown>>;

/** One effect, as a pass for the GPU. */
class Link implements Pass {
  readonly resource: Resource;
  readonly program: Program;
  readonly fields: readonly string[];
  readonly uniforms: Record<string, number | Float32Array>;
  readonly edge = new Float32Array(2);
  readonly focus = new Float32Array(2);
  readonly scroll = new Float32Array(2);
  readonly shade = new Float32Array(4);

  constructor(name: ScreenEffectName) {
    const { edge, focus, scroll, shade } = this;
    this.resource = screenEffects[name] as Resource;
    this.program = programs[name] as unknown as Program;
    this.fields = Object.keys(this.resource.fields);
    this.uniforms = { edge, focus, scroll, shade };
  }

  source(): string {
    return `${PRELUDE}
uniform float ${this.fields.join(', ')};
void main() {
vec2 p = place * edge;
c = at(p);
${this.program.glsl}
c = clamp(c, 0., 1.);
}`;
  }
}

/** Turns a world's screen effects into the passes of a frame. */
export class EffectChain {
  /** Those that are on in this frame. */
  readonly passes: Link[] = [];
  readonly #links = Object.keys(screenEffects).map((name) => new Link(name as ScreenEffectName));
  readonly #camera: Readonly<CameraValues>;
  readonly #worldView: View;
  readonly #screenView: View;
  readonly #pose = new Pose();

  constructor(camera: Readonly<CameraValues>, worldView: View, screenView: View) {
    this.#camera = camera;
    this.#worldView = worldView;
    this.#screenView = screenView;
  }

  choose(world: World, reducedMotion: boolean): void {
    const { lowestLayer, highestLayer } = world.resource(EffectRange);
    this.passes.length = 0;
    if (lowestLayer > highestLayer) return;
    for (const link of this.#links) {
      if (reducedMotion && link.program.restless) continue;
      if (link.program.isOn(world.resource(link.resource))) this.passes.push(link);
    }
  }

  /** Call it once the camera is final. */
  setUniforms(world: World, alpha: number): void {
    const { x, y, zoom, height } = this.#camera;
    const { right, top } = this.#screenView.box;
    for (const link of this.passes) {
      const state: State = world.resource(link.resource);
      const { uniforms, edge, scroll, shade } = link;
      for (const field of link.fields) uniforms[field] = Number(state[field]);
      uniforms.time = (world.tick - 1 + alpha) / world.tickRate;
      uniforms.zoom = state.relative ? zoom : 1;
      edge[0] = right / height;
      edge[1] = top / height;
      scroll[0] = (x * zoom) / height;
      scroll[1] = (y * zoom) / height;
      shade.fill(0);
      if (state.channel) {
        const { red, green, blue } = world.service(Palette).of(Number(state.channel));
        shade[0] = red;
        shade[1] = green;
        shade[2] = blue;
        shade[3] = 1;
      }
      if ('target' in state) this.#aim(link, state, world, alpha);
    }
  }

  #aim({ uniforms, focus, edge }: Link, state: State, world: World, alpha: number): void {
    const target = state.target as Entity;
    const follows = target !== noEntity && world.isAlive(target) && world.has(target, Transform);
    const point = this.#pose;
    point.x = Number(state.pinX);
    point.y = Number(state.pinY);
    if (follows) world.service(Poses).readBlended(world.idOf(target), point, alpha);
    const aimed = Number(follows || state.pinned);
    const { x, y, a, b, c, d } = this.#worldView.toClip;
    focus[0] = (aimed * (a * point.x + c * point.y + x) + Number(state.offsetX)) * edge[0];
    focus[1] = (aimed * (b * point.x + d * point.y + y) + Number(state.offsetY)) * edge[1];
    uniforms.aimed = aimed;
  }
}
