import { describeField } from 'tickwork';
import type { AnyComponent, Component, EntityId, World } from 'tickwork';
import { Animator, PerlinSlider, SliderTimer, TargetSlider, WaveSlider } from 'tickwork/motion';
import { Channel, Group, Palette } from 'tickwork/scene';
import { holdersOf } from './holders.ts';
import { numberingOf } from './numbered.ts';
import type { Reader } from './plots.ts';

/** A list of like things, each with a value to plot. */
export interface LiveView {
  readonly title: string;
  readonly count: number;
  /** Changes whenever the list may have. */
  readonly revision: number;
  /** The name of what is plotted. */
  readonly plotted: string;
  /** In the order of their numbers. */
  list(): EntityId[];
  /** What a level calls it by, or else its entity's id. */
  numberOf(id: EntityId): number;
  readonly read: Reader;
}

const SLIDERS = [WaveSlider, TargetSlider, PerlinSlider, Animator, SliderTimer];

function plottedField({ fields }: AnyComponent): string {
  const isFraction = (name: string): boolean => describeField(fields[name]).type.startsWith('f');
  const names = Object.keys(fields).filter((name) => name !== 'id');
  const usual = ['value', 'progress'].find((name) => name in fields);
  return usual ?? names.find(isFraction) ?? names[0] ?? 'id';
}

function cell(world: World, component: AnyComponent, field: string): Reader {
  const columns = world.columns(component as Component);
  return (id) => {
    const row = world.rowOf(id, component);
    return row < 0 ? undefined : columns[field][row];
  };
}

function directoryView(world: World, component: AnyComponent, numberField: string): LiveView {
  const readNumber = cell(world, component, numberField);
  const numberOf = (id: EntityId): number => readNumber(id) ?? 0;
  const plotted = plottedField(component);
  const view = {
    title: `${component.name}s`,
    count: world.countOf(component),
    revision: world.revisionOf(component),
    plotted,
    list: () => holdersOf(world, component).toSorted((a, b) => numberOf(a) - numberOf(b)),
    numberOf,
    read: cell(world, component, plotted),
  };
  if (component === Channel) {
    const read: Reader = (id) => world.service(Palette).of(numberOf(id)).brightness;
    return { ...view, plotted: 'brightness', read };
  }
  if (component !== Group) return view;
  const isEnabled = cell(world, Group, 'enabled');
  return { ...view, read: (id) => isEnabled(id) && view.read(id) };
}

function sliderView(world: World): LiveView {
  const readers = SLIDERS.map((component) => cell(world, component, plottedField(component)));
  return {
    title: 'Sliders',
    count: SLIDERS.reduce((sum, component) => sum + world.countOf(component), 0),
    revision: SLIDERS.reduce((sum, component) => sum + world.revisionOf(component), 0),
    plotted: 'value',
    list: () => SLIDERS.flatMap((component) => holdersOf(world, component)),
    numberOf: (id) => id,
    read: (id) => readers.reduce<number | undefined>((found, read) => found ?? read(id), undefined),
  };
}

/** The views that have anything in them. */
export function liveViews(world: World): LiveView[] {
  const views = world.components.flatMap((component) => {
    const numbering = numberingOf(component);
    return numbering ? directoryView(world, component, numbering.field) : [];
  });
  return [...views, sliderView(world)].filter(({ count }) => count > 0);
}
