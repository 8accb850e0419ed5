import type { AnyComponent } from 'tickwork';
import type { Gadget, Hitbox, KindEntry } from '../catalogue/kind.ts';
import { plainKeys } from '../formats/codec.ts';
import type { Codec } from '../formats/codec.ts';
import type { Body } from '../player/body.ts';
import type { ModeName } from '../settings.ts';
import { useFields } from './components.ts';

/** The options that a gadget has besides `useFields`. */
export interface OwnOptions {
  readonly component: AnyComponent;
  readonly keys: readonly Codec[];
}

const useKeys = plainKeys(useFields, { 99: 'multi', 117: 'reverse', 444: 'once' });

export function box(width: number, height: number): Hitbox {
  return { width, height };
}

/** Makes the catalogue entries of one family of gadgets, which share a category and some traits. */
export function family(category: string, traits: Omit<Gadget, 'use'> = {}) {
  return (
    id: number,
    name: string,
    hitbox: Hitbox,
    use: Gadget['use'] | Gadget,
    own?: OwnOptions,
  ): KindEntry => ({
    id,
    name,
    category,
    role: 'gadget',
    hitbox,
    gadget: { ...traits, ...(typeof use === 'function' ? { use } : use) },
    options: { ...useFields, ...own?.component.fields },
    component: own?.component,
    keys: own ? [...useKeys, ...own.keys] : useKeys,
  });
}

/** A figure that some modes have their own of: a pair is for full size and mini. */
export type ByMode = { readonly usual: number } & {
  readonly [Name in ModeName]?: number | readonly [number, number];
};

export function figureFor({ mode, state }: Body, figures: ByMode): number {
  const figure = figures[mode.name] ?? figures.usual;
  return Math.fround(typeof figure === 'number' ? figure : figure[Number(state.mini)]);
}
