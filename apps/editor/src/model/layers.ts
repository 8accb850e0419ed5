import { signal } from '@preact/signals';
import type { LevelObject } from 'tickwork/level';

/** The editor layers: which one is being worked on, and which are locked. They are not saved. */
export class Layers {
  /** Undefined for all of them. */
  readonly current = signal<number | undefined>(undefined);
  readonly locked = signal<ReadonlySet<number>>(new Set());

  /** Whether an object is on the layer that is being worked on. Others are drawn faintly. */
  shows({ editorLayer = 0, secondEditorLayer }: LevelObject): boolean {
    const current = this.current.value ?? editorLayer;
    return current === editorLayer || (current !== 0 && current === secondEditorLayer);
  }

  /** Whether an object can be selected or erased. */
  allows(object: LevelObject): boolean {
    return this.shows(object) && !this.locked.value.has(object.editorLayer ?? 0);
  }

  toggleLock(layer: number): void {
    const locked = new Set(this.locked.peek());
    if (!locked.delete(layer)) locked.add(layer);
    this.locked.value = locked;
  }
}
