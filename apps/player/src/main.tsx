import { effect } from '@preact/signals';
import { render } from 'preact';
import { Player } from './player.ts';
import { preferences } from './settings/current.ts';
import { listenForShortcuts } from './shortcuts.ts';
import { App } from './ui/app.tsx';

const player = new Player(document.getElementById('game') as HTMLCanvasElement);
render(<App player={player} />, document.getElementById('app') as HTMLElement);
listenForShortcuts(player);
effect(() => void document.body.classList.toggle('calm', preferences.value.reducedMotion));

void player.start(new URLSearchParams(location.search));
