import type { Entity, Fields, Values, World } from 'tickwork';
import { heightField } from '../settings.ts';
import { Terrain } from '../terrain/terrain.ts';
import { withOptions } from './kind.ts';
import type { MarbleType, Placing } from './kind.ts';

const offset = { type: 'f64', min: -1024, max: 1024, unit: 'cells' } as const;
/** A length of time. */
export const seconds = { type: 'f64', min: 0, max: 10_000, unit: 'seconds' } as const;
/** A speed, or an acceleration. */
export const rate = { type: 'f64', min: 0, max: 50 } as const;
/** A size. */
export const radius = { type: 'f64', min: 0.01, max: 100, unit: 'cells' } as const;
/** A height over the ground. */
export const above = { ...heightField, doc: 'How far above the ground it is.' } as const;

/** Whether it starts switched on. The loader applies it. */
export const power = {
  on: { type: 'bool', default: true, doc: 'Whether it starts on. A switch changes that.' },
} as const;
/** Its main colour. The loader applies it, if it is given. */
export const tint = (usual: string) => ({ color: { type: 'color', default: usual } }) as const;

/** Where the other end of something is. */
export const route = {
  dx: { ...offset, default: 3, doc: 'How far east its other end is.' },
  dy: { ...offset, doc: 'How far north its other end is.' },
} as const;
/** The heights between which ground moves. */
export const travel = { low: heightField, high: { ...heightField, default: 1 } } as const;
/** How the camera looks. */
export const angles = {
  turn: { type: 'f64', min: -4, max: 4, doc: 'Quarter turns clockwise from looking north-east.' },
  tilt: { type: 'f64', min: 0, max: 1, doc: '1 looks straight down.' },
} as const;

type Maker<F> = (world: World, at: Placing, options: Values<F>) => Entity | undefined;

/** Describes a type of object that stands on the ground. */
export function thing<const F extends Fields>(
  category: string,
  name: string,
  doc: string,
  options: F,
  make: Maker<F>,
): MarbleType {
  return { name, category, doc, options, make: withOptions(options, make) };
}

/** A place at a height over the ground. */
export function raised(world: World, at: Placing, by: number): Placing & { z: number } {
  return { ...at, z: world.service(Terrain).heightAt(at.x, at.y) + by };
}
