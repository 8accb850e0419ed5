import { UsageError } from 'tickwork';
import type { AnyComponent, Component, EntityId, World } from 'tickwork';
import { Groups } from 'tickwork/scene';
import { holdersOf } from './holders.ts';
import { numberingOf } from './numbered.ts';

type Test = (id: EntityId) => boolean;

interface Term {
  readonly test: Test;
  /** A component that every match has. */
  readonly needs?: AnyComponent;
}

function isNamed(name: string, typed: string): boolean {
  return name.toLowerCase() === typed.toLowerCase();
}

/** By its exact name, or else by its name in any case, or else by the start of it. */
function findComponent({ components }: World, typed: string): AnyComponent {
  const found =
    components.find(({ name }) => name === typed) ??
    components.find(({ name }) => isNamed(name, typed)) ??
    components.find(({ name }) => isNamed(name.slice(0, typed.length), typed));
  if (!found) throw new UsageError(`No component is called ${typed}.`);
  return found;
}

function comparison(world: World, component: AnyComponent, text: string): Test {
  const [, typed, operator, wanted] = /^([^=<>]*)([=<>])(.+)$/.exec(text) ?? [];
  if (!operator) throw new UsageError(`Compare the field, as in ${component.name}.${text}=1.`);
  const names = Object.keys(component.fields);
  const field = names.find((name) => isNamed(name, typed));
  if (!field) {
    throw new UsageError(
      `${component.name} has no ${typed}. It has ${names.join(', ') || 'none'}.`,
    );
  }
  const cursor = world.cursor(component as Component);
  const number = Number(wanted);
  return (id) => {
    if (world.rowOf(id, component) < 0) return false;
    const value = cursor.at(id)[field];
    if (operator === '<') return Number(value) < number;
    if (operator === '>') return Number(value) > number;
    if (typeof value !== 'number') return isNamed(String(value), wanted);
    return value === number || value === Math.fround(number);
  };
}

function readTerm(world: World, word: string): Term {
  if (/^!./.test(word)) {
    const { test } = readTerm(world, word.slice(1));
    return { test: (id) => !test(id) };
  }
  if (/^#?\d+$/.test(word)) {
    const wanted = Number(word.replace('#', ''));
    return { test: (id) => id === wanted };
  }
  if (/^group:\d+$/i.test(word)) {
    const groups = world.service(Groups);
    const sets = new Set(groups.setsWith(Number(word.split(':')[1])));
    return { test: (id) => sets.has(groups.setOf(id)) };
  }
  if (/^\w+:/.test(word)) throw new UsageError(`Nothing is known by ${word}. Try group:4.`);
  const [name, ...rest] = word.split('.');
  const needs = findComponent(world, name);
  if (rest.length > 0) return { needs, test: comparison(world, needs, rest.join('.')) };
  return { needs, test: (id) => world.rowOf(id, needs) >= 0 };
}

/**
 * The entities that match every word, ascending. A word is `Component`, `Component.field=value`
 * (or `<`, `>`), `group:4` or `#12`, and `!` before it means not. Throws a `UsageError` otherwise.
 */
export function searchEntities(world: World, text: string): EntityId[] {
  const terms = (text.match(/\S+/g) ?? []).map((word) => readTerm(world, word));
  const [rarest] = terms
    .flatMap(({ needs }) => needs ?? [])
    .toSorted((a, b) => world.countOf(a) - world.countOf(b));
  return terms.reduce((ids, { test }) => ids.filter(test), holdersOf(world, rarest));
}

/** The search that finds a group's members, or the holder of any other kind of number. */
export function searchFor({ components }: World, kind: string, id: number): string {
  const owner = components.find((component) => numberingOf(component)?.kind === kind);
  if (kind === 'group' || !owner) return `${kind}:${id}`;
  return `${owner.name}.${numberingOf(owner)?.field}=${id}`;
}
