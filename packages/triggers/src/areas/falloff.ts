import { math } from 'tickwork';
import type { EntityId, Values, World } from 'tickwork';
import { anchorGroup, Box } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { anchorField, anchorPoint } from '../transforms/anchors.ts';
import { amount, distance, factor } from '../transforms/fields.ts';
import { formationFields } from '../transforms/formation.ts';
import { ObjectShares, varied } from '../transforms/spread.ts';
import type { Shares } from '../transforms/spread.ts';

/** The fields that every area has. */
export const areaFields = {
  ...formationFields,
  spareLeaders: { type: 'bool', doc: 'Of objects that act as one, the leader is left as it is.' },
  center: {
    ...anchorGroup,
    doc: "The object at the centre. Without one, it is the level's origin.",
  },
  anchor: anchorField,
  shape: {
    type: 'enum',
    options: ['circle', 'horizontal', 'vertical'],
    doc: 'Distance counts in all directions, only to the right, or only upwards.',
  },
  mirrored: {
    type: 'bool',
    doc: 'It counts to the left or downwards too. Otherwise that side has the full effect.',
  },
  inverted: { type: 'bool', doc: 'The effect grows with distance instead of fading.' },
  ...varied('length', { ...distance, doc: 'The distance at which the effect has faded away.' }),
  ...varied('offset', {
    ...distance,
    doc: 'Moves the centre right, or up if the shape is vertical.',
  }),
  ...varied('offsetY', { ...distance, doc: "Moves a circle's centre up." }),
  frontFactor: {
    ...factor,
    doc: 'Multiplies distances left of or below the centre. Not for circles.',
  },
  backFactor: {
    ...factor,
    doc: 'Multiplies distances right of or above the centre. Not for circles.',
  },
  deadzone: { ...amount, doc: 'The share of the length in which the effect does not fade.' },
  priority: { type: 'i32', doc: 'Among areas of one kind, higher ones act first.' },
  effectId: {
    type: 'i32',
    refers: 'effect',
    doc: 'For editArea and areaStop. Unless it is 0, it replaces an area of its kind with the same.',
  },
} as const;

export type Area = Readonly<Values<typeof areaFields>>;

/** Which of an object's shares goes with which spread. Those from `own` up are for one kind's. */
export const slots = { length: 0, offset: 1, offsetY: 2, own: 3 } as const;

/** How strongly one area acts on each object. Aim it anew whenever its centre may have moved. */
export class Falloff {
  /** Nothing outside this is affected. */
  readonly bounds = new Box();
  /** From the centre to the object last measured. */
  dx = 0;
  dy = 0;
  shares!: Shares;
  #x = 0;
  #y = 0;
  #spreadX = 0;
  #spreadY = 0;
  #shape: Area['shape'] = 'circle';
  #front = 1;
  #back = 1;
  #length = 0;
  #lengthSpread = 0;
  #deadzone = 0;
  #inverted = false;

  aim(world: World, area: Area): this {
    const { shape, offset, offsetSpread } = area;
    const center = anchorPoint(world, area.anchor, area.center);
    this.shares = world.service(ObjectShares);
    this.#shape = shape;
    this.#x = (center?.x ?? 0) + (shape === 'vertical' ? 0 : offset);
    this.#y =
      (center?.y ?? 0) + (shape === 'circle' ? area.offsetY : shape === 'vertical' ? offset : 0);
    this.#spreadX = shape === 'vertical' ? 0 : offsetSpread;
    this.#spreadY = shape === 'vertical' ? offsetSpread : area.offsetYSpread;
    this.#front = area.mirrored ? -Math.abs(area.frontFactor) : area.frontFactor;
    this.#back = area.backFactor;
    this.#length = area.length;
    this.#lengthSpread = area.lengthSpread;
    this.#deadzone = area.deadzone;
    this.#inverted = area.inverted;
    this.#findBounds();
    return this;
  }

  /** Whether the object last measured is one that a centre travelling right or up has passed. */
  get passed(): boolean {
    return (this.#shape === 'vertical' ? this.dy : this.dx) < 0;
  }

  /** How far out an object is: 0 where the effect is whole, 1 where there is none. */
  measure(id: EntityId, { x, y }: Point): number {
    const { shares } = this;
    this.dx = x - this.#x - this.#spreadX * shares.of(id, slots.offset);
    this.dy = y - this.#y - this.#spreadY * shares.of(id, slots.offsetY);
    const away = this.#distance();
    const length = this.#length + this.#lengthSpread * shares.of(id, slots.length);
    const ratio = away === 0 ? 0 : away / length;
    const beyond = ratio - this.#deadzone;
    const out = beyond === 0 ? 0 : math.clamp(beyond / (1 - this.#deadzone), 0, 1);
    return this.#inverted ? 1 - out : out;
  }

  #distance(): number {
    if (this.#shape === 'circle') return math.hypot(this.dx, this.dy);
    const along = this.#shape === 'vertical' ? this.dy : this.dx;
    return along * (along < 0 ? this.#front : this.#back);
  }

  #findBounds(): void {
    const bounds = this.bounds.around(0, 0, Infinity, Infinity);
    const spread = Math.abs(this.#lengthSpread);
    // Settings that turn the falloff inside out get no short cut.
    if (this.#length < spread || this.#deadzone > 1 || this.#deadzone < 0) return;
    const reach = this.#length + spread;
    const slackX = Math.abs(this.#spreadX);
    const slackY = Math.abs(this.#spreadY);
    if (this.#shape === 'circle') {
      if (!this.#inverted) bounds.around(this.#x, this.#y, reach + slackX, reach + slackY);
      return;
    }
    const plainBefore = this.#front < 0 ? reach / -this.#front : Infinity;
    const before = this.#inverted ? (this.#front < 0 ? Infinity : 0) : plainBefore;
    const after = !this.#inverted && this.#back > 0 ? reach / this.#back : Infinity;
    if (this.#shape === 'horizontal') {
      bounds.left = this.#x - before - slackX;
      bounds.right = this.#x + after + slackX;
    } else {
      bounds.bottom = this.#y - before - slackY;
      bounds.top = this.#y + after + slackY;
    }
  }
}
