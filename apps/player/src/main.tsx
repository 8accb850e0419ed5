import { render } from 'preact';
import { fromAddress } from 'tickwork/browser';
import { Player } from './player.ts';
import { listenForShortcuts } from './shortcuts.ts';
import { App } from './ui/app.tsx';

const player = new Player(document.getElementById('game') as HTMLCanvasElement);
render(<App player={player} />, document.getElementById('app') as HTMLElement);
listenForShortcuts(player);

async function openFromQuery(query: URLSearchParams): Promise<void> {
  const level = query.get('level');
  const replay = query.get('replay');
  if (!level) await player.openBundled();
  await player.open([level, replay].flatMap((address) => (address ? [fromAddress(address)] : [])));
}

void openFromQuery(new URLSearchParams(location.search));
