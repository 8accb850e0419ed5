/// <reference types="vite/client" />
import { hotReload, run } from 'tickwork/browser';
import type { DebugPanel } from 'tickwork/debug';
import { readLevel } from 'tickwork/level';
import levelFile from '../levels/first.json?raw';
import { controls } from './controls.ts';
import { flail } from './kit.ts';
import { view } from './view/index.ts';

const world = await flail.start(readLevel(levelFile), { plugins: [view.plugin] });
const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const game = run(world, { canvas, controls, clearColor: 0x070814 });
import.meta.hot?.accept(['./kit.ts', './view/index.ts'], hotReload(game));

// The key left of 1 shows and hides the debug panel, which is only fetched then.
let panel: Promise<DebugPanel> | undefined;
addEventListener('keydown', ({ code, repeat }) => {
  if (code !== 'Backquote' || repeat) return;
  void panel?.then((shown) => shown.dispose());
  panel = panel ? undefined : import('tickwork/debug').then(({ mountDebug }) => mountDebug(game));
});
