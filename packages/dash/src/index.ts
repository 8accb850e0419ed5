export { specialChannels } from './channels.ts';
export { dash } from './kit.ts';
export { Course, Died, Player } from './player/components.ts';
export { PlayOptions } from './player/options.ts';
