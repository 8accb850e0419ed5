export { run } from './run.ts';
export type { Game, RunOptions } from './run.ts';
export { hotReload } from './hot-reload.ts';

export { startLoop } from './loop.ts';
export type { FrameSource, Loop, LoopOptions } from './loop.ts';

export { createControls } from './controls/controls.ts';
export type { Bindings, Controls, ControlsOptions } from './controls/controls.ts';
export type { Binding } from 'tickwork/level';

export { pickFiles, saveText } from './files.ts';
