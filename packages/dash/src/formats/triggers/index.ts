import { flowMappings } from './flow.ts';
import { lookMappings } from './looks.ts';
import type { TriggerMapping } from './mapping.ts';
import { transformMappings } from './transforms.ts';

/** Every trigger that the kit reads and writes. */
export const triggerMappings: readonly TriggerMapping[] = [
  ...flowMappings,
  ...transformMappings,
  ...lookMappings,
];
