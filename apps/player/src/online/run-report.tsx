import type { JSX } from 'preact';
import { writeReplay } from 'tickwork';
import type { Connection } from 'tickwork/sharing';
import type { Achievement } from '../play/playthrough.ts';
import type { PlayerProps } from '../ui/parts.tsx';
import { useAsked } from './asking.tsx';
import { connection } from './connection.ts';
import type { SharedOrigin } from './route.ts';
import './online.css';

async function send(
  { client, account }: Connection,
  { id, version }: SharedOrigin,
  { replay, hash }: Achievement,
): Promise<string> {
  await client.settled(await client.submitRun(id, version, { replay: writeReplay(replay), hash }));
  const rank =
    (await client.leaderboard(id)).findIndex(({ player }) => player === account?.name) + 1;
  return `The server has verified your run.${rank > 0 ? ` You are number ${rank}.` : ''}`;
}

async function report(
  origin: SharedOrigin | undefined,
  run: Achievement | undefined,
): Promise<[Achievement | undefined, string]> {
  if (!origin || !run) return [run, ''];
  if (!connection.value?.account) return [run, 'Sign in, and your run joins the leaderboard.'];
  return [run, await send(connection.value, origin, run)];
}

/** Sends each good run of a shared level to its server. Between runs, it says how that went. */
export function RunReport({ player }: PlayerProps): JSX.Element | null {
  const origin = player.shared.value;
  const run = player.session.value?.run.achieved.value;
  const { answer, error, again } = useAsked(
    () => report(origin, run),
    [run, connection.value?.account],
  );
  if (!origin || player.isCovered || player.screen.value === 'game') return null;
  const [about, words] = answer ?? [];
  return (
    <p class="run-report" role="status">
      {error ?? (about === run ? words : 'The server is checking your run…')}
      {error && (
        <button type="button" class="link" onClick={again}>
          Send it again
        </button>
      )}
      <button
        type="button"
        class="link"
        onClick={() => player.goOnline({ page: 'level', id: origin.id })}
      >
        Leaderboard and comments
      </button>
    </p>
  );
}
