import type { ModeName } from '../../settings.ts';
import { ball } from './ball.ts';
import { cube } from './cube.ts';
import type { Mode } from './mode.ts';
import { robot } from './robot.ts';
import { ship } from './ship.ts';
import { spider } from './spider.ts';
import { swing } from './swing.ts';
import { ufo } from './ufo.ts';
import { wave } from './wave.ts';

export const modes: Readonly<Record<ModeName, Mode>> = {
  cube,
  ship,
  ball,
  ufo,
  wave,
  robot,
  spider,
  swing,
};
