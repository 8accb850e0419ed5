import type { IconNode } from 'lucide';
import type { ComponentType } from 'preact';
import type { Point } from 'tickwork/scene';
import type { Sketch } from '../canvas/sketch.ts';
import type { Editor } from './editor.ts';

/** The menus of the top bar. */
export const menuNames = [
  'File',
  'Edit',
  'Select',
  'Arrange',
  'Level',
  'View',
  'Play',
  'Help',
] as const;

/** A component that is given the editor. */
export type EditorComponent = ComponentType<{ editor: Editor }>;

interface Offered {
  /** Whether it makes sense for this kit at all. If not, it is not shown. */
  available?(editor: Editor): boolean;
}

/** Something that the user can ask for. The command palette and the list of keys show them all. */
export interface Command extends Offered {
  readonly id: string;
  readonly title: string;
  /** Such as `Mod+Shift+Z`, `Alt+ArrowLeft`, `[` or `Delete`. `Mod` is Ctrl, or Command on a Mac. */
  readonly keys?: readonly string[];
  readonly menu?: (typeof menuNames)[number];
  /** A menu keeps the commands of one section together, with a line between sections. */
  readonly section?: string;
  /** Also in the canvas's context menu. */
  readonly contextual?: boolean;
  /** Its keys also work while a playtest is running. */
  readonly whilePlaying?: boolean;
  readonly icon?: IconNode;
  enabled?(editor: Editor): boolean;
  /** Makes it a switch. */
  checked?(editor: Editor): boolean;
  /** A `TickworkError` that it throws is shown to the user. */
  run(editor: Editor): unknown;
}

/** A tab of one of the side bars. Only the one in front is mounted. */
export interface Panel extends Offered {
  readonly id: string;
  readonly title: string;
  readonly icon: IconNode;
  readonly side: 'left' | 'right';
  readonly Body: EditorComponent;
  /** A count to show on its tab. */
  badge?(editor: Editor): number;
}

/** The pointer on the canvas, in level coordinates. */
export interface CanvasPointer extends Point {
  readonly shift: boolean;
  readonly alt: boolean;
  /** Ctrl, or Command on a Mac. */
  readonly mod: boolean;
  /** 2 for the second press of a double click. */
  readonly clicks: number;
}

/** One state of a tool. A handler returns the next state, or nothing to stay. */
export interface ToolState {
  readonly name: string;
  readonly cursor?: string;
  down?(pointer: CanvasPointer): ToolState | void;
  move?(pointer: CanvasPointer): ToolState | void;
  up?(pointer: CanvasPointer): ToolState | void;
  /** Escape, a lost pointer or a change of tool. The tool then starts afresh. */
  cancel?(): void;
  draw?(sketch: Sketch): void;
}

/** A way of using the pointer on the canvas. */
export interface Tool extends Offered {
  readonly id: string;
  readonly title: string;
  readonly icon: IconNode;
  readonly keys?: readonly string[];
  /** One line for the status bar. */
  readonly hint: string;
  /** Shown in the tool bar while the tool is in hand. */
  readonly Options?: EditorComponent;
  /** Its resting state. */
  start(editor: Editor): ToolState;
}

/** A point on the canvas that the select tool can drag. The whole drag is one step to undo. */
export interface Handle extends Point {
  /** Names the step. */
  readonly label: string;
  readonly shape?: 'square' | 'circle' | 'diamond';
  readonly color?: string;
  readonly cursor?: string;
  /** Called on the handle that was grabbed, so it sees things as they were then. */
  drag(to: CanvasPointer, from: CanvasPointer): void;
}

/** What one folder adds to the editor. */
export interface Feature {
  readonly name: string;
  readonly commands?: readonly Command[];
  readonly panels?: readonly Panel[];
  readonly tools?: readonly Tool[];
  /** A band under the canvas, as wide as it. It may render nothing. */
  readonly Strip?: EditorComponent;
  /** Something small in the top bar, beside the level's name. */
  readonly Status?: EditorComponent;
  /** Draws over the canvas, again whenever a signal that it read changes or the canvas is redrawn. */
  overlay?(sketch: Sketch, editor: Editor): void;
  handles?(editor: Editor): readonly Handle[];
  /** Runs when a level opens. What it returns runs when the level closes. */
  setup?(editor: Editor): (() => void) | void;
}

/** State that each open level has once, made on first use. */
export function perEditor<T>(create: (editor: Editor) => T): (editor: Editor) => T {
  const made = new WeakMap<Editor, T>();
  return (editor) => {
    if (!made.has(editor)) made.set(editor, create(editor));
    return made.get(editor) as T;
  };
}
