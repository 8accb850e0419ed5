// SLC 3: binary and little-endian, with inputs in run-length sections.
import { FileError } from 'tickwork';
import { peekText } from 'tickwork/level';
import { ByteReader } from './byte-reader.ts';
import { checkPressCount } from './press.ts';
import type { Press, Recording } from './press.ts';

const MAGIC = 'SLC3RPLY';
const ACTIONS_ATOM = 1;
const [REPEATED_SECTION, SPECIAL_SECTION] = [1, 2];
/** The button of an entry that stands for a press and its release in one tick. */
const TAP = 0;

function readActions(reader: ByteReader): Press[] {
  const count = reader.unsigned(8);
  checkPressCount(count);
  const presses: Press[] = [];
  let tick = 0;
  while (presses.length < count) {
    const head = reader.unsigned(2);
    const kind = head >> 14;
    if (kind >= SPECIAL_SECTION) {
      throw new FileError(
        'The recording has a death, a restart or a change of rate in it. Tickwork plays single attempts.',
      );
    }
    const entrySize = 1 << ((head >> 12) & 3);
    const entries = Array.from({ length: 1 << ((head >> 8) & 15) }, () =>
      reader.unsigned(entrySize),
    );
    const repeats = kind === REPEATED_SECTION ? (1 << ((head >> 3) & 31)) >>> 0 : 1;
    checkPressCount(presses.length + repeats * entries.length);
    for (let pass = 0; pass < repeats; pass++) {
      for (const entry of entries) {
        tick += Math.floor(entry / 16);
        const player = entry & 2 ? 2 : 1;
        const button = (entry >> 2) & 3;
        if (button !== TAP) presses.push({ tick, player, button, down: (entry & 1) === 1 });
        else
          presses.push(
            { tick, player, button: 1, down: true },
            { tick, player, button: 1, down: false },
          );
      }
    }
  }
  return presses;
}

export function readSlc3(bytes: Uint8Array): Recording | undefined {
  const start = peekText(bytes.subarray(0, MAGIC.length));
  if (start.startsWith('SILL'))
    throw new FileError('This is an SLC 2 recording; Tickwork reads SLC 3.');
  if (start !== MAGIC) return undefined;
  const reader = new ByteReader(bytes);
  reader.skip(MAGIC.length);
  const metadataSize = reader.unsigned(2);
  const tickRate = reader.float64(true);
  const seed = reader.unsigned(4);
  reader.skip(Math.max(0, metadataSize - 12));

  for (;;) {
    if (reader.remaining === 1) return { tickRate, seed, presses: [] };
    const atom = reader.unsigned(4);
    const size = reader.unsigned(7);
    reader.skip(1); // flags
    if (atom === ACTIONS_ATOM) return { tickRate, seed, presses: readActions(reader) };
    reader.skip(size);
  }
}
