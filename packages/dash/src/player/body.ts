import { event, service } from 'tickwork';
import type { Cursor, EntityId, Values, World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { Box } from 'tickwork/scene';
import { LevelSettings } from '../settings.ts';
import { Course, GROUND, Player } from './components.ts';
import { speeds } from './speeds.ts';
import type { Speed } from './speeds.ts';

/** A player died, here. */
export const Died = event('Died', { x: 'f64', y: 'f64' });

/** The physics that can be tuned while the game runs. */
export const physicsTunables = {
  gravity: { value: 1, min: 0, max: 3, doc: "A factor on every mode's gravity." },
  jump: { value: 1, min: 0, max: 3, doc: 'A factor on jumps and orbs.' },
  speed: { value: 1, min: 0, max: 3, doc: 'A factor on running speed.' },
  invincible: { value: false, doc: 'Nothing kills the player.' },
};

const SIZE = 30;
const MINI_SIZE = 18;
const MINI_STRENGTH = 0.8;
const SLOW = 2 * speeds['1x'].gravity;

/** A handle on the player whose turn it is, with the operations that the rules are written in. */
export class Body {
  readonly world: World;
  readonly course: Values<typeof Course.fields>;
  readonly settings: Values<typeof LevelSettings.fields>;
  id: EntityId = 0;
  state!: Values<typeof Player.fields>;
  tuning!: Readonly<Record<'gravity' | 'jump' | 'speed', number> & { invincible: boolean }>;
  readonly #cursor: Cursor<typeof Player.fields>;

  constructor(world: World) {
    this.world = world;
    this.course = world.resource(Course);
    this.settings = world.resource(LevelSettings);
    this.#cursor = world.cursor(Player);
  }

  select(id: EntityId): this {
    this.id = id;
    this.state = this.#cursor.at(id);
    return this;
  }

  /** 1 when it falls downward, -1 when it falls upward. */
  get up(): number {
    return this.state.upsideDown ? -1 : 1;
  }

  get halfSize(): number {
    return (this.state.mini ? MINI_SIZE : SIZE) / 2;
  }

  /** The factor on jumps, pads and orbs. */
  get strength(): number {
    return this.state.mini ? MINI_STRENGTH : 1;
  }

  get speed(): Speed {
    return speeds[this.course.speed];
  }

  get jumpVelocity(): number {
    return this.speed.jump * this.tuning.jump * this.strength;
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

  /** Falling, or barely rising. Old levels rely on the test not being mirrored upside down. */
  get slow(): boolean {
    const { upsideDown, velocity } = this.state;
    if (!upsideDown) return velocity < SLOW;
    return velocity > (this.settings.gravityFix ? -SLOW : SLOW);
  }

  /** Its box in level coordinates, or a box of another size on the same centre. */
  bounds(box: Box, half = this.halfSize): Box {
    return box.around(this.state.x, this.state.y - GROUND, half, half);
  }

  /** Sends it away from its ground. */
  launch(rise: number): void {
    this.rise = rise;
    this.state.onGround = false;
    this.state.launched = true;
  }

  /** Returns whether that changed anything. */
  setUpsideDown(upsideDown: boolean): boolean {
    const { state } = this;
    if (state.upsideDown === upsideDown) return false;
    state.upsideDown = upsideDown;
    state.velocity /= 2;
    state.onGround = false;
    return true;
  }

  /** Stops it against a surface at a level y. `side` is 1 for one below it, -1 for one above. */
  restOn(surface: number, side: number): void {
    const { state } = this;
    state.y = surface + GROUND + side * this.halfSize;
    state.velocity = 0;
    if (side !== this.up) return;
    state.onGround = state.supported = true;
    state.launched = false;
  }

  die(): void {
    const attempt = this.world.resource(Attempt);
    if (this.tuning.invincible || attempt.outcome !== 'running') return;
    attempt.outcome = 'died';
    this.world.emit(Died, { x: this.state.x, y: this.state.y - GROUND });
  }
}

export const Bodies = service('Bodies', (world) => new Body(world));
