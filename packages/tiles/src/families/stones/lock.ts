import type { Actor } from '../../board/actor.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Attributes } from '../../board/family.ts';
import { give, hasRoom, spendWielded } from '../../board/inventory.ts';
import type { Piece } from '../../board/piece.ts';
import { actionFields, asOn, onField, switchable, turnAndTell } from '../attributes.ts';

/** Takes an item that fits and switches on, or hands it back and switches off. */
function insertOrEject(
  stone: Piece,
  actor: Actor,
  fits: boolean,
  kind: string,
  attributes?: Attributes,
): void {
  const isOn = stone.state === 'on';
  if (isOn ? !hasRoom(actor) : !fits) return;
  if (isOn) give(actor, stone.board.make(kind, attributes));
  else spendWielded(actor);
  turnAndTell(stone, !isOn);
}

/** The switch for keys. */
export const lock = stoneFamily('lock', {
  doc: 'Takes the key with its code and switches on. Another hit gives the key back.',
  attributes: { ...actionFields, keycode: 'i32', on: onField },
  stored: { on: asOn },
  messages: switchable(),
  hit(stone, { actor }) {
    const keycode = stone.number('keycode');
    const fits =
      actor.wielded?.family.name === 'key' && actor.wielded.number('keycode') === keycode;
    const key = ['it-key_a', 'it-key_b', 'it-key_c'][keycode - 1] ?? 'it-key';
    // In the Oxyd games the key stays in hand.
    if (stone.board.laws.engine === 'enigma') insertOrEject(stone, actor, fits, key, { keycode });
    else if (fits) turnAndTell(stone, stone.state !== 'on');
  },
});

/** The switch for floppy disks. */
export const drive = stoneFamily('drive', {
  doc: 'Takes a floppy disk and switches on. Another hit gives the disk back.',
  attributes: { ...actionFields, on: onField },
  stored: { on: asOn },
  messages: switchable(),
  hit: (stone, { actor }) => insertOrEject(stone, actor, actor.wields('it-floppy'), 'it-floppy'),
});
