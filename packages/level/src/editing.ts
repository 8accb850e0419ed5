import { service } from 'tickwork';
import type { EntityId, Fields, PartialValues, Plugin, World } from 'tickwork';
import type { Point, Sprite } from 'tickwork/scene';
import type { Level, LevelObject } from './document.ts';
import type { KitForms } from './form-layout.ts';
import type { Pacing } from './route.ts';
import type { HitboxPen } from './hitboxes.ts';

/** An upright rectangle in level coordinates. `x` and `y` are its least. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/**
 * One picture of an object, which moves, turns and flips with it. The image `solid` is always
 * there: a white square, to be given a `tint` and a size.
 */
export interface ObjectLook extends PartialValues<typeof Sprite.fields> {
  /** The image is stretched to this size. The default is its own, or else the object's area. */
  readonly width?: number;
  readonly height?: number;
  /** From the object's position, or from the middle of its area. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** Degrees clockwise, on top of the object's. */
  readonly rotation?: number;
  /** Written in the look's colour, with a dark edge. */
  readonly text?: string;
  /** The height of a line. The default is two fifths of a cell. */
  readonly textSize?: number;
  /** It stands for something that players never see, so a preview leaves it out. */
  readonly marker?: boolean;
}

/** Something that the palette offers. Its thumbnail is the object as the canvas draws it. */
export interface PaletteEntry {
  /** Shown, and searched. */
  readonly name: string;
  readonly tab: string;
  /** Its position, if it has one, is measured from the place on the grid. */
  readonly object: LevelObject;
}

/** What the auto-build system needs of a kit. Its y must point up. */
export interface SmartBlocks {
  /**
   * Object types with a switch `reference` among their options. Unturned, the slopes rise to the
   * right, and the wide one is two cells long.
   */
  readonly types: { readonly square: string; readonly slope: string; readonly wideSlope: string };
  /** The templates that come with the kit, each as decorated smart blocks to learn from. */
  templates?(): readonly {
    readonly name: string;
    /** Its designs can be turned and flipped to fit. */
    readonly turns: boolean;
    readonly objects: readonly LevelObject[];
  }[];
}

/** A way of painting on the grid. Each stroke becomes one object, so it can be moved or deleted. */
export interface KitBrush {
  readonly name: string;
  /** One line on how to use it. */
  readonly hint: string;
  /** Numbers, switches, choices and colours. One called `size` is its width in cells. */
  readonly options: Fields;
  /** The path has each cell that the pointer has passed. The level is as it was before the stroke. */
  stroke(
    path: readonly Point[],
    options: Readonly<Record<string, unknown>>,
    level: Level,
  ): LevelObject;
}

/** The grid that objects snap to. */
export interface EditingGrid {
  /** The side of a cell. The default is 30. */
  readonly size?: number;
  /** Where in a cell an object sits, as a part of its side. The default is 0.5, the middle. */
  readonly offset?: number;
  /** Y grows down the screen. Images are still drawn upright. */
  readonly yDown?: boolean;
  /** Objects never leave the grid. */
  readonly strict?: boolean;
}

/**
 * What a kit tells the editor beyond its field descriptions. Everything is optional. Tests load it in
 * Node, so its module must not touch the page while it is imported.
 */
export interface KitEditing {
  /** What a new level starts with, where that is more than nothing. */
  newLevel?(): Partial<Level>;
  /**
   * With `preview`, the level has no objects, and runs in place of the canvas. With `either` the
   * user switches between the two, and a level without objects opens running.
   */
  readonly canvas?: 'objects' | 'preview' | 'either';
  readonly grid?: EditingGrid;
  /** What can be done to an object besides moving it. The default is all three. */
  readonly transforms?: readonly ('flip' | 'rotate' | 'scale')[];
  /** The default has each of the kit's `objectTypes`, under its category. */
  readonly palette?: readonly PaletteEntry[];
  /** What people call a type, where its own name is a code. */
  nameOf?(type: string): string | undefined;
  /** Names for the colour channels that mean something. */
  readonly channelNames?: Readonly<Record<number, string>>;
  /** Headings, labels and choices for forms, and what to leave out of them. */
  readonly forms?: KitForms;
  /** With it, songs and the durations of triggers are drawn along the level. */
  readonly pacing?: Pacing;

  /**
   * Joins the world that the canvas draws, which holds the objects in view and never ticks. It adds
   * art, and frame systems that draw a backdrop from `Edited`. Without it, the view's art is used.
   */
  readonly plugin?: Plugin;
  /** Brings the canvas's world up to date with all of a level but its objects. */
  prepare?(world: World, level: Omit<Level, 'objects'>): void;
  /** The area that a level takes up whatever its objects, which the editor opens on. */
  extentOf?(level: Omit<Level, 'objects'>): Area | undefined;
  /** How an object is drawn. Undefined leaves it to the type's `sprite`, or a labelled badge. */
  look?(object: LevelObject): ObjectLook | readonly ObjectLook[] | undefined;
  /** Adds whatever else is seen, such as an emitter, to the entity of an object's first look. */
  dress?(world: World, entity: EntityId, object: LevelObject): void;

  /** Building an object removes any other in its cell that has the same slot, such as `floor`. */
  slot?(object: LevelObject): string | undefined;
  /** The rectangle that an object covers, if it is one that is dragged out. It moves with `x` and `y`. */
  areaOf?(object: LevelObject): Area | undefined;
  /** A copy of such an object that covers another rectangle. */
  withArea?(object: LevelObject, area: Area): LevelObject;
  /** The option that holds the name which text fields with `refers: 'name'` mean. */
  readonly nameOption?: string;
  /** Whether players stand on it, for filters. */
  isSolid?(object: LevelObject): boolean;
  /** Outlines what can be touched of an object, as if it lay at the origin, unturned and unscaled. */
  hitbox?(object: LevelObject, pen: HitboxPen): void;
  /** The heights of lines that show how far an object lets players go up and down. */
  limits?(object: LevelObject, selected: boolean): readonly number[] | undefined;

  /** Whether it is a place to start playtests from. */
  isStart?(object: LevelObject): boolean;
  /** A new such object, with all that a player would have picked up on the way there. */
  startAt?(level: Level, place: Point): LevelObject;
  /** A copy of a level that begins at such an object, or else at its beginning. */
  withStart?(level: Level, start: LevelObject | undefined): Level;

  /** With any, the editor has a tool for painting. */
  readonly brushes?: readonly KitBrush[];
  /** A few words on what a brush would find at a place, such as the height there. */
  describePlace?(level: Level, place: Point): string | undefined;

  readonly smartBlocks?: SmartBlocks;
  /** The objects that complete one, such as its outline. */
  extrasOf?(object: LevelObject): readonly LevelObject[];
}

/** What the frame systems of a kit's editing plugin may know. */
export interface Edited {
  /** The level as it stands. Its objects are listed anew after each edit, when first asked for. */
  readonly level: Level;
  /** Whether the level is to look as it does in play. */
  readonly preview: boolean;
  readonly showGround: boolean;
  /** Asks for another frame, as when a backdrop has finished loading. */
  redraw(): void;
}

/** The editor supplies it to the canvas's world. */
export const Edited = service<Edited>('Edited');
