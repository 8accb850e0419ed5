import { FileError } from 'tickwork';

const MEGABYTE = 1024 * 1024;

/** What any level file may hold. Each is well above the largest real level. */
export const limits = {
  /** Of a file, and of anything inflated from it. */
  bytes: 400 * MEGABYTE,
  objects: 2_000_000,
  /** Of sliders and their bindings together, counting one for each member of a bound group. */
  sliderParts: 500_000,
  /** In a folder or a zip archive. */
  files: 50_000,
  /** Of lists, dictionaries and containers inside one another. */
  nesting: 32,
} as const;

/** Refuses data that is over the size limit. `what` starts the message, such as "The file". */
export function checkSize(bytes: number, what: string): void {
  if (bytes <= limits.bytes) return;
  throw new FileError(`${what} is larger than ${limits.bytes / MEGABYTE} MB, which is the limit.`);
}

/** Refuses a level with too many objects. */
export function checkObjectCount(count: number): void {
  if (count <= limits.objects) return;
  throw new FileError(`The level has over ${limits.objects} objects, which is the limit.`);
}
