export { run } from './run.ts';
export type { Game, RunOptions } from './run.ts';
export { hotReload } from './hot-reload.ts';

export { startLoop } from './loop.ts';
export type { FrameSource, Loop, LoopOptions } from './loop.ts';

export { createControls } from './controls/controls.ts';
export type { Bindings, Controls, ControlsOptions } from './controls/controls.ts';
export type { Binding } from 'tickwork/level';

export { pickFiles, saveText } from './files.ts';
export { Failure } from './loading/failure.ts';
export { loadGame } from './loading/load.ts';
export type { Loaded, LoadOptions, Playable } from './loading/load.ts';
export { fromAddress, fromFile } from './loading/sources.ts';
export type { Source } from './loading/sources.ts';
export { Task } from './loading/task.ts';
