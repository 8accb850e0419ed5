import type { KindEntry } from '../catalogue/kind.ts';
import { enterMode } from '../player/modes/index.ts';
import { Nearby } from '../player/surroundings.ts';
import type { ModeName, SpeedName } from '../settings.ts';
import { family } from './gadget.ts';

const portal = family('portal');

function modePortal(id: number, mode: ModeName): KindEntry {
  return portal(id, `${mode}Portal`, [34, 86], (body, object) => {
    enterMode(body, mode, body.world.service(Nearby).look(object).pose.y);
  });
}

function speedPortal(
  id: number,
  name: string,
  size: [number, number],
  speed: SpeedName,
): KindEntry {
  return portal(id, name, size, ({ course }) => void (course.nextSpeed = speed));
}

export const portals: readonly KindEntry[] = [
  modePortal(12, 'cube'),
  modePortal(13, 'ship'),
  portal(10, 'gravityDownPortal', [25, 75], (body) => void body.setUpsideDown(false)),
  portal(11, 'gravityUpPortal', [25, 75], (body) => void body.setUpsideDown(true)),
  portal(
    2926,
    'gravitySwapPortal',
    [25, 75],
    (body) => void body.setUpsideDown(!body.state.upsideDown),
  ),
  portal(45, 'mirrorPortal', [44, 92], ({ course }) => void (course.mirrored = true)),
  portal(46, 'unmirrorPortal', [44, 92], ({ course }) => void (course.mirrored = false)),
  portal(99, 'fullSizePortal', [31, 90], ({ state }) => void (state.mini = false)),
  portal(101, 'miniPortal', [31, 90], ({ state }) => void (state.mini = true)),
  speedPortal(200, 'halfSpeedPortal', [35, 44], '0.5x'),
  speedPortal(201, 'normalSpeedPortal', [33, 56], '1x'),
  speedPortal(202, 'doubleSpeedPortal', [51, 56], '2x'),
  speedPortal(203, 'tripleSpeedPortal', [65, 56], '3x'),
  speedPortal(1334, 'quadrupleSpeedPortal', [69, 56], '4x'),
];
