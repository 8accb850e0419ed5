import { areaMappings } from './areas.ts';
import { cameraMappings } from './camera.ts';
import { conditionMappings } from './conditions.ts';
import { flowMappings } from './flow.ts';
import { itemMappings } from './items.ts';
import { followMappings } from './follow.ts';
import { keyframeMappings } from './keyframes.ts';
import { lookMappings } from './looks.ts';
import type { TriggerMapping } from './mapping.ts';
import { playerMappings } from './player.ts';
import { sceneryMappings } from './scenery.ts';
import { shaderMappings } from './shaders.ts';
import { soundMappings } from './sound.ts';
import { timerMappings } from './timers.ts';
import { transformMappings } from './transforms.ts';

/** Every trigger that the kit reads and writes. */
export const triggerMappings: readonly TriggerMapping[] = [
  ...flowMappings,
  ...playerMappings,
  ...conditionMappings,
  ...itemMappings,
  ...timerMappings,
  ...transformMappings,
  ...followMappings,
  ...areaMappings,
  ...keyframeMappings,
  ...cameraMappings,
  ...sceneryMappings,
  ...shaderMappings,
  ...soundMappings,
  ...lookMappings,
];
