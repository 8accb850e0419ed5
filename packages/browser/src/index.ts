export { run } from './run.ts';
export type { Game, RunOptions } from './run.ts';
export { hotReload } from './hot-reload.ts';

export { startLoop } from './loop.ts';
export type { FrameSource, Loop, LoopOptions } from './loop.ts';

export { createControls } from './controls/controls.ts';
export type { Bindings, Controls, ControlsOptions } from './controls/controls.ts';
export type { Binding } from 'tickwork/level';

export { pickFiles, pickFolder, saveText } from './files.ts';
export { fromDrop, fromPicked } from './loading/chosen.ts';
export { examine } from './loading/examine.ts';
export type { Examined } from './loading/examine.ts';
export { Failure } from './loading/failure.ts';
export { loadGame, loadNeighbour } from './loading/load.ts';
export type { Loaded, LoadOptions, Playable } from './loading/load.ts';
export { fromAddress, fromFile } from './loading/sources.ts';
export type { Source } from './loading/sources.ts';
export { Task } from './loading/task.ts';
