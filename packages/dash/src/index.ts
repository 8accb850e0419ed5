export { specialChannels } from './channels.ts';
export { dash } from './kit.ts';
export { Course, Player } from './player/components.ts';
