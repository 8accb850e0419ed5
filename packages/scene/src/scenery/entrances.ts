import { math, service } from 'tickwork';
import type { Columns, EntityId, Values, World } from 'tickwork';
import { ease } from 'tickwork/motion';
import type { Paint } from '../color/hsv.ts';
import { Palette } from '../color/palette.ts';
import type { ColorPart } from '../color/sprite-painter.ts';
import { Box } from '../space/box.ts';
import { Pose } from '../space/pose.ts';
import { EnterEffects, Entering } from './enter-effects.ts';
import type { EnterEffect, EnterRule } from './enter-effects.ts';
import { PRESET_LENGTH, presetMotions } from './enter-presets.ts';
import { scatter } from './scatter.ts';
import { VisibilityLinks } from './visibility-links.ts';

/** A wider sprite is measured from this far inside its inner edge, lest it vanish while in view. */
const DEEPEST = 15;

const NO_EFFECTS: readonly EnterEffect[] = [];
const turn = new Pose();

/** A sprite's own share of a spread. Settings that should vary apart take different slots. */
function share(id: EntityId, slot: number): number {
  return scatter(id * 16 + slot) * 2 - 1;
}

function move(effect: EnterEffect, id: EntityId, pose: Pose, strength: number): void {
  if (effect.byOffset) {
    pose.x += (effect.x + effect.xSpread * share(id, 2)) * strength;
    pose.y += (effect.y + effect.ySpread * share(id, 3)) * strength;
    return;
  }
  const distance = (effect.distance + effect.distanceSpread * share(id, 4)) * strength;
  const radians = (effect.angle + effect.angleSpread * share(id, 5)) * math.DEGREE;
  pose.x += math.sin(radians) * distance;
  pose.y -= math.cos(radians) * distance;
}

function reshape(effect: EnterEffect, id: EntityId, pose: Pose, strength: number): void {
  if (effect.kind === 'move') move(effect, id, pose, strength);
  else if (effect.kind === 'rotate') {
    turn.orient((effect.degrees + effect.degreesSpread * share(id, 6)) * strength, 1, 1);
    pose.warp(turn.a, turn.b, turn.c, turn.d);
  } else if (effect.kind === 'scale') {
    pose.stretch(
      math.lerp(1, effect.scaleX + effect.scaleXSpread * share(id, 7), strength),
      math.lerp(1, effect.scaleY + effect.scaleYSpread * share(id, 8), strength),
    );
  }
}

/** Applies `EnterEffects` to one sprite after another. */
export class Usher {
  /** Whether there is any effect at all, as of the last `aim`. */
  active = false;
  /** Whether a custom effect moves sprites, and so might bring one in from beyond the screen. */
  moves = false;
  readonly #world: World;
  readonly #state: Values<typeof EnterEffects.fields>;
  readonly #entering: Columns<typeof Entering.fields>;
  readonly #view = new Box();
  /** By twice the channel, plus one for the side by which sprites leave. */
  readonly #rules = new Map<number, EnterRule>();
  #indexed: readonly EnterRule[] | undefined;
  /** These three describe the sprite last placed. */
  #opacity = 1;
  #effects = NO_EFFECTS;
  readonly #strengths: number[] = [];

  constructor(world: World) {
    this.#world = world;
    this.#state = world.resource(EnterEffects);
    this.#entering = world.columns(Entering);
  }

  /** Call it once a frame, with what the screen shows. */
  aim(view: Readonly<Box>): this {
    const { usual, rules } = this.#state;
    Object.assign(this.#view, view);
    this.#world.service(VisibilityLinks).all();
    this.active = usual !== 'none' || rules.length > 0;
    if (rules === this.#indexed) return this;
    this.#indexed = rules;
    this.#rules.clear();
    for (const rule of rules)
      this.#rules.set(rule.channel * 2 + Number(rule.side === 'exit'), rule);
    this.moves = rules.some(({ effects }) => effects.some(({ kind }) => kind === 'move'));
    return this;
  }

  /** Changes the pose of a sprite that reaches this far to each side, and readies `color` for it. */
  place(id: EntityId, pose: Pose, reach = 0): Pose {
    const { left, right, bottom, top } = this.#view;
    const entering = this.#entering;
    const listed = this.#world.rowOf(id, Entering) >= 0;
    const fades = !listed || entering.noFade[id] === 0;
    const affected = !listed || entering.noEffects[id] === 0;
    const leaving = pose.x * 2 < left + right;
    const rule = this.#rules.get((listed ? entering.channel[id] * 2 : 0) + Number(leaving));
    const inside = (leaving ? pose.x - left : right - pose.x) + Math.max(0, reach - DEEPEST);
    this.#opacity = 1;
    this.#effects = rule && affected ? rule.effects : NO_EFFECTS;

    const preset = rule?.preset ?? this.#state.usual;
    if (inside < PRESET_LENGTH && preset !== 'none') {
      const strength = Math.min(1, 1 - inside / PRESET_LENGTH);
      if (fades && !this.#world.service(VisibilityLinks).of(id)) this.#opacity = 1 - strength;
      if (affected) presetMotions[preset](pose, strength, pose.y * 2 < bottom + top ? -1 : 1, id);
    }
    for (let i = 0; i < this.#effects.length; i++) {
      const effect = this.#effects[i];
      const offset = effect.offset + effect.offsetSpread * share(id, 0);
      const length = effect.length + effect.lengthSpread * share(id, 1);
      const depth = leaving ? inside - offset : inside + offset;
      const strength =
        depth >= length
          ? 0
          : 1 - ease(effect.easing, depth > 0 ? depth / length : 0, effect.easingRate);
      this.#strengths[i] = strength;
      if (strength === 0) continue;
      reshape(effect, id, pose, strength);
      if (effect.kind === 'fade' && fades) this.#opacity *= math.lerp(1, effect.opacity, strength);
    }
    return pose;
  }

  /** Changes the colour of a part of the sprite last placed. */
  color(part: ColorPart, paint: Paint): Paint {
    paint.opacity *= this.#opacity;
    for (let i = 0; i < this.#effects.length; i++) {
      const { kind, parts, useHsv, hsv, tintChannel, tint } = this.#effects[i];
      const strength = this.#strengths[i];
      if (kind !== 'tint' || strength === 0 || (parts !== 'both' && parts !== part)) continue;
      if (useHsv) paint.shift(hsv, strength);
      else {
        const { red, green, blue } = this.#world.service(Palette).of(tintChannel);
        paint.mix(red, green, blue, math.clamp(tint * strength, 0, 1));
      }
    }
    return paint;
  }
}

/** Works out what enter effects do to the world's sprites. */
export const Entrances = service('Entrances', (world) => new Usher(world));
