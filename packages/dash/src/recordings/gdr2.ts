// GDR 2: binary, with varint integers and big-endian floats.
import { FileError } from 'tickwork';
import { peekText } from 'tickwork/level';
import { ByteReader } from './byte-reader.ts';
import { checkPressCount } from './press.ts';
import type { Press, Recording } from './press.ts';

function readHead(reader: ByteReader): {
  tagged: boolean;
  tickRate: number;
  seed: number;
  platformer: boolean;
} {
  reader.skip('GDR'.length);
  const version = reader.varint();
  if (version !== 2)
    throw new FileError(`This is a GDR ${version} recording; Tickwork reads 1 and 2.`);
  const tagged = reader.skipBlock() > 0;
  reader.skipBlock(); // author
  reader.skipBlock(); // description
  reader.skip(4); // duration
  reader.varint(); // game version
  const tickRate = reader.float64(false);
  const seed = reader.varint() >>> 0;
  reader.varint(); // coins
  reader.skip(1); // low detail
  const platformer = reader.unsigned(1) !== 0;
  reader.skipBlock(); // bot name
  reader.varint(); // bot version
  reader.varint(); // level id
  reader.skipBlock(); // level name
  reader.skipBlock(); // extension
  for (let deaths = reader.varint(); deaths > 0; deaths--) reader.varint();
  return { tagged, tickRate, seed, platformer };
}

export function readGdr2(bytes: Uint8Array): Recording | undefined {
  if (!peekText(bytes.subarray(0, 3)).startsWith('GDR')) return undefined;
  const reader = new ByteReader(bytes);
  const { tagged, tickRate, seed, platformer } = readHead(reader);
  const total = reader.varint();
  const firstPlayers = reader.varint();
  checkPressCount(total);

  const presses: Press[] = [];
  let frame = 0;
  for (let index = 0; index < total; index++) {
    if (index === firstPlayers) frame = 0;
    const packed = reader.varint();
    frame += Math.floor(packed / (platformer ? 8 : 2));
    presses.push({
      tick: Math.max(0, frame - 1),
      player: index < firstPlayers ? 1 : 2,
      button: platformer ? (packed >> 1) & 3 : 1,
      down: packed % 2 === 1,
    });
    if (tagged) reader.skipBlock();
  }
  return { tickRate, seed, presses };
}
