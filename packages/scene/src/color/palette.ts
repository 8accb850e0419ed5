import { math, service } from 'tickwork';
import type { Columns, Directory, World } from 'tickwork';
import { append } from '../append.ts';
import { Channel, Channels, setChannel } from './channel.ts';
import type { ChannelSettings } from './channel.ts';
import { Paint } from './hsv.ts';
import type { HsvShift } from './hsv.ts';
import { ColorOverlay } from './overlay.ts';

/** Below this brightness, a copy gives way to its `whenDark` channel. */
const DARK = 0.2;
/** Longer chains of copies end here, which bounds the stack. */
const DEEPEST_COPY = 256;

const WHITE: Readonly<Paint> = new Paint();
const NO_ROWS: readonly number[] = [];

interface Taste {
  /** By channel: the colour, as `0xrrggbb`, that it shows in place of its own. */
  readonly replacements: Map<number, number>;
  /** How much of each overlay shows, from 0 to 1. Less calms a level's pulses. */
  overlayStrength: number;
}

/** A viewer's say in the colours. It is no part of the world's state. */
export const ColorTaste = service<Taste>('ColorTaste', () => ({
  replacements: new Map(),
  overlayStrength: 1,
}));

/** Works out what colour each channel has: its copy, its fade, then its overlays. */
export class ChannelColors {
  readonly #world: World;
  readonly #taste: Taste;
  readonly #channels: Directory<typeof Channel.fields>;
  readonly #overlays: Columns<typeof ColorOverlay.fields>;
  readonly #channelShifts: readonly HsvShift[];
  readonly #overlayShifts: readonly HsvShift[];
  readonly #onChannel = new Map<number, number[]>();
  readonly #onGroup = new Map<number, number[]>();
  readonly #paints: Paint[] = [];
  /** The refresh in which each paint was last worked out. */
  readonly #stamps: number[] = [];
  readonly #scratch = new Paint();
  #stamp = 1;
  #depth = 0;

  constructor(world: World) {
    this.#world = world;
    this.#taste = world.service(ColorTaste);
    this.#channels = world.service(Channels);
    this.#overlays = world.columns(ColorOverlay);
    this.#channelShifts = world.pool(Channel, 'hsv');
    this.#overlayShifts = world.pool(ColorOverlay, 'hsv');
  }

  /** Forgets the colours worked out so far. Call it once before a round of reading. */
  refresh({ overlays } = { overlays: true }): this {
    this.#stamp++;
    if (this.#onChannel.size > 0) this.#onChannel.clear();
    if (this.#onGroup.size > 0) this.#onGroup.clear();
    if (overlays) this.#sortOverlays();
    return this;
  }

  /** A channel that copies itself, however indirectly, sees its own plain colour. */
  of(channel: number): Readonly<Paint> {
    if (this.#stamps[channel] === this.#stamp) return this.#paints[channel];
    while (this.#paints.length <= channel) {
      this.#paints.push(new Paint());
      this.#stamps.push(0);
    }
    const paint = this.#paints[channel].copy(WHITE as Paint);
    this.#stamps[channel] = this.#stamp;
    const row = this.#channels.find(channel);
    this.#depth++;
    if (row >= 0) this.#resolve(row, paint);
    const replacement = this.#taste.replacements.get(channel);
    if (replacement !== undefined) paint.setPacked(replacement);
    for (const overlay of this.#onChannel.get(channel) ?? NO_ROWS)
      this.applyOverlay(overlay, paint);
    this.#depth--;
    return paint;
  }

  /** The rows of the overlays on a group. */
  overlaysOn(group: number): readonly number[] {
    return this.#onGroup.get(group) ?? NO_ROWS;
  }

  applyOverlay(row: number, paint: Paint): void {
    const { useHsv, staticHsv, copy, hsv, color, amount } = this.#overlays;
    const source = useHsv[row] && copy[row] > 0 ? this.#follow(copy[row]) : paint;
    const top = this.#scratch.copy(source as Paint);
    if (useHsv[row]) top.shift(this.#overlayShifts[hsv[row]], staticHsv[row] ? 1 : amount[row]);
    else top.setPacked(color[row]);
    paint.mix(top.red, top.green, top.blue, amount[row] * this.#taste.overlayStrength);
  }

  #follow(channel: number): Readonly<Paint> {
    return this.#depth < DEEPEST_COPY ? this.of(channel) : WHITE;
  }

  #resolve(row: number, paint: Paint): void {
    const own = this.#channels.columns;
    paint.setColor(own.red[row], own.green[row], own.blue[row]);
    paint.opacity = own.opacity[row];
    paint.blending = own.blending[row] !== 0;
    const source = own.copy[row] > 0 ? this.#follow(own.copy[row]) : undefined;
    const darkness = source ? 1 - source.brightness / DARK : 0;
    if (source) {
      if (own.copyOpacity[row]) paint.opacity = source.opacity;
      paint.setColor(source.red, source.green, source.blue);
    }
    const progress = own.progress[row];
    if (progress < 1) {
      paint.mix(own.fromRed[row], own.fromGreen[row], own.fromBlue[row], 1 - progress);
      paint.opacity = math.lerp(own.fromOpacity[row], paint.opacity, progress);
    }
    if (source) paint.shift(this.#channelShifts[own.hsv[row]], own.instantHsv[row] ? 1 : progress);
    if (own.whenDark[row] > 0 && darkness > 0) {
      const { red, green, blue } = this.#follow(own.whenDark[row]);
      paint.mix(red, green, blue, darkness * progress);
    }
  }

  #sortOverlays(): void {
    const world = this.#world;
    const { channel, group, rank, amount } = this.#overlays;
    const rows = world.query(ColorOverlay).entities.map((id) => world.rowOf(id, ColorOverlay));
    for (const row of rows.toSorted((a, b) => rank[a] - rank[b])) {
      if (amount[row] === 0) continue;
      if (channel[row] > 0) append(this.#onChannel, channel[row], row);
      if (group[row] > 0) append(this.#onGroup, group[row], row);
    }
  }
}

/** The colours of the channels, as last refreshed. The renderer refreshes it every frame. */
export const Palette = service('Palette', (world) => new ChannelColors(world));

/** Apart from the palette, so that a tick never disturbs what a frame has worked out. */
const PlainPalette = service('PlainPalette', (world) => new ChannelColors(world));

/**
 * Gives a channel new settings while it still shows its present colour. The caller completes the
 * fade by raising `Channel.progress` to 1.
 */
export function beginChannelFade(
  world: World,
  id: number,
  settings: ChannelSettings,
  instantHsv = false,
): void {
  const from = world.service(PlainPalette).refresh({ overlays: false }).of(id);
  setChannel(world, id, settings);
  const channels = world.service(Channels);
  const row = channels.find(id);
  const { columns } = channels;
  columns.progress[row] = 0;
  columns.instantHsv[row] = Number(instantHsv);
  columns.fromRed[row] = from.red;
  columns.fromGreen[row] = from.green;
  columns.fromBlue[row] = from.blue;
  columns.fromOpacity[row] = from.opacity;
}
