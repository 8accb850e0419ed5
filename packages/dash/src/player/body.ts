import type { Cursor, EntityId, Values, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { Box } from 'tickwork/scene';
import { AvatarDied } from 'tickwork/triggers';
import { report } from '../happenings.ts';
import type { HappeningName } from '../happenings.ts';
import { LevelSettings } from '../settings.ts';
import type { ModeName } from '../settings.ts';
import { Contacts } from './collision/contacts.ts';
import { Nearby } from './collision/surroundings.ts';
import type { Surroundings } from './collision/surroundings.ts';
import {
  Buttons,
  Course,
  Died,
  Footing,
  GROUND,
  Influences,
  Player,
  SlopeRide,
} from './components.ts';
import { modes } from './modes/index.ts';
import type { Mode } from './modes/mode.ts';
import { PlayOptions } from './options.ts';
import { speeds } from './speeds.ts';
import type { Speed } from './speeds.ts';
import type { Tuning } from './tunables.ts';

const MINI_SCALE = 0.6;
const MINI_STRENGTH = Math.fround(0.8);

export type Letter = 'waveSlide' | 'noBufferedJump' | 'safeHead' | 'headFlip';

/** The components that make a player. */
export const playerParts = [Player, Buttons, Footing, SlopeRide, Influences] as const;

/**
 * A handle on one player, with the terms that the rules are written in. `x` and `y` are in the
 * player's own axes, forward and up, which are the level's swapped while it runs sideways.
 */
export class Body {
  readonly world: World;
  readonly number: 1 | 2;
  readonly course: Values<typeof Course.fields>;
  readonly settings: Values<typeof LevelSettings.fields>;
  readonly options: Values<typeof PlayOptions.fields>;
  readonly nearby: Surroundings;
  readonly contacts = new Contacts();
  id: EntityId = 0;
  /** The length of this tick in the game's unit, sixtieths of a second. */
  frames = 0;
  /** Changing size, or leaving the spider, only reaches its box when it next moves. */
  halfSize = 0.5;
  other!: Body;
  tuning!: Tuning;
  /** This and the next three are read so often that `refresh` keeps copies of them. */
  mode: Mode = modes.cube;
  /** 1 when it falls downward, -1 when it falls upward. */
  up = 1;
  sideways = false;
  scale = MINI_SCALE;
  state!: Values<typeof Player.fields>;
  buttons!: Values<typeof Buttons.fields>;
  footing!: Values<typeof Footing.fields>;
  ride!: Values<typeof SlopeRide.fields>;
  influences!: Values<typeof Influences.fields>;
  readonly #state: Cursor<typeof Player.fields>;
  readonly #buttons: Cursor<typeof Buttons.fields>;
  readonly #footing: Cursor<typeof Footing.fields>;
  readonly #ride: Cursor<typeof SlopeRide.fields>;
  readonly #influences: Cursor<typeof Influences.fields>;

  constructor(world: World, number: 1 | 2) {
    this.world = world;
    this.number = number;
    this.course = world.resource(Course);
    this.settings = world.resource(LevelSettings);
    this.options = world.resource(PlayOptions);
    this.nearby = world.service(Nearby);
    this.#state = world.cursor(Player);
    this.#buttons = world.cursor(Buttons);
    this.#footing = world.cursor(Footing);
    this.#ride = world.cursor(SlopeRide);
    this.#influences = world.cursor(Influences);
  }

  attach(id: EntityId): this {
    this.id = id;
    this.state = this.#state.at(id);
    this.buttons = this.#buttons.at(id);
    this.footing = this.#footing.at(id);
    this.ride = this.#ride.at(id);
    this.influences = this.#influences.at(id);
    this.refresh();
    this.measure();
    return this;
  }

  /** Call it after changing the player's mode, size, gravity or axes. */
  refresh(): void {
    const { state } = this;
    this.mode = modes[state.mode];
    this.up = state.upsideDown ? -1 : 1;
    this.sideways = state.sideways;
    this.scale = state.mini ? MINI_SCALE : 1;
  }

  is(name: ModeName): boolean {
    return this.mode.name === name;
  }

  get x(): number {
    return this.sideways ? this.state.y : this.state.x;
  }

  set x(x: number) {
    if (this.sideways) this.state.y = Math.fround(x);
    else this.state.x = Math.fround(x);
    this.measure();
  }

  get y(): number {
    return this.sideways ? this.state.x : this.state.y;
  }

  set y(y: number) {
    if (this.sideways) this.state.x = Math.fround(y);
    else this.state.y = Math.fround(y);
    this.measure();
  }

  get previousY(): number {
    return this.sideways ? this.state.previousX : this.state.previousY;
  }

  get forward(): number {
    return this.state.reversed ? -1 : 1;
  }

  measure(): void {
    this.halfSize = (this.mode.size * this.scale) / 2;
  }

  /** The factor on jumps, pads and orbs. */
  get strength(): number {
    return this.state.mini ? MINI_STRENGTH : 1;
  }

  get speed(): Speed {
    return speeds[this.course.speed];
  }

  get runVelocity(): number {
    return this.speed.run * this.tuning.speed;
  }

  get jumpVelocity(): number {
    return this.speed.jump * this.tuning.jump * this.strength;
  }

  get dashing(): boolean {
    return this.influences.dashOrb !== 0;
  }

  /** Velocity away from its own ground. */
  get rise(): number {
    return this.state.velocity * this.up;
  }

  /** The game keeps velocity to three decimal places. */
  set rise(rise: number) {
    const thousandths = Math.round(Math.abs(rise) * 1000);
    this.state.velocity = (Math.sign(rise) * this.up * thousandths) / 1000 + 0;
  }

  /** Falling, or barely rising. Upside down or in a dual, old levels count only a real fall. */
  get slow(): boolean {
    const { settings } = this;
    const limit = 2 * this.speed.gravity;
    const fixed = settings.gravityFix || settings.platformer || this.sideways || this.is('swing');
    return this.rise < (!fixed && (this.up < 0 || this.course.dual) ? -limit : limit);
  }

  /** Seconds of game time since a moment. */
  since(time: number): number {
    return this.course.time - time;
  }

  /** A letter block acts in the tick when it is touched, and in the next. */
  isUnder(letter: Letter): boolean {
    return this.world.tick - this.influences[letter] <= 1;
  }

  /** Its box in its own axes, or a box of another size on the same centre. */
  bounds(box: Box, half = this.halfSize): Box {
    box.left = Math.fround(this.x - half);
    box.bottom = Math.fround(this.y - half);
    box.right = Math.fround(box.left + 2 * half);
    box.top = Math.fround(box.bottom + 2 * half);
    return box;
  }

  leaveGround(): void {
    this.state.canJump = this.state.onGround = false;
  }

  /** Sends it away from its ground. */
  launch(rise: number): void {
    this.rise = rise;
    this.leaveGround();
    this.state.launched = true;
  }

  /** Tells Event triggers. */
  report(name: HappeningName, material = 0): void {
    report(this.world, name, this.number, material);
  }

  die(): void {
    const attempt = this.world.resource(Attempt);
    if (this.tuning.invincible || attempt.outcome !== 'running') return;
    attempt.outcome = 'died';
    this.world.emit(Died, { x: this.state.x, y: this.state.y - GROUND });
    this.world.emit(AvatarDied, { player: this.number });
  }
}
