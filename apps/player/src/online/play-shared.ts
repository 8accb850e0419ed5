import type { Source } from 'tickwork/browser';
import type { SharedLevel, SharingClient } from 'tickwork/sharing';
import type { Player } from '../player.ts';

/** Opens a shared level, to play it or to watch one of its runs. */
export function playShared(
  player: Player,
  client: SharingClient,
  level: SharedLevel,
  run?: number,
): Promise<void> {
  const { id, version, name } = level;
  const sources: Source[] = [{ name, verb: 'Downloading', read: () => client.file(id, version) }];
  if (run !== undefined)
    sources.push({ name: 'the replay', verb: 'Downloading', read: () => client.replay(run) });
  return player.openShared(sources, { id, version });
}
