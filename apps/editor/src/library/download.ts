import { saveText } from 'tickwork/browser';
import { writeLevel } from 'tickwork/level';
import type { Exporter, Level } from 'tickwork/level';

const LONGEST_NAME = 80;

/** Tickwork's own format, which holds everything. */
export const native: Exporter = { extension: '.json', write: writeLevel, losses: () => [] };

/** A level's name without what a file's name cannot have. */
export function fileStem(name: string): string {
  const safe = name.replace(/[\\/:*?"<>|\p{Cc}\p{Cf}]+/gu, ' ').replace(/^[\s.]+/, '');
  return [...safe].slice(0, LONGEST_NAME).join('').trim() || 'Level';
}

export function downloadLevel(level: Level, format = native): void {
  saveText(fileStem(level.name) + format.extension, format.write(level));
}
