import { FileError } from 'tickwork';

export type RawLevel = Record<string, unknown>;

/** Turns a level of one format version into one of the next. */
export type Migration = (level: RawLevel) => RawLevel;

/** Entry n upgrades from version n + 1. To change the format, add one: the version follows. */
export const migrations: readonly Migration[] = [];

export const FORMAT = 'tickwork-level';
export const VERSION = migrations.length + 1;

export function migrate(level: RawLevel, steps: readonly Migration[] = migrations): RawLevel {
  const { version } = level;
  const newest = steps.length + 1;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new FileError('The level has no valid format version.');
  }
  if (version > newest) {
    throw new FileError(
      `This level is in format version ${version}, from a newer Tickwork; ` +
        `this one reads up to version ${newest}. Update Tickwork to open it.`,
    );
  }
  return steps.slice(version - 1).reduce((older, step) => step(older), level);
}
