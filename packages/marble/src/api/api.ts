import type { World } from 'tickwork';
import { cells } from './cells.ts';
import { changing } from './changing.ts';
import { creating } from './creating.ts';
import { checkArguments } from './describe.ts';
import type { ApiFunction } from './describe.ts';
import { globals } from './globals.ts';
import { hooks } from './hooks.ts';

const functions = { ...creating, ...changing, ...hooks, ...globals, ...cells };

/** The API by topic, for its reference page. */
export const apiTopics: Readonly<Record<string, Readonly<Record<string, ApiFunction>>>> = {
  'Making objects': creating,
  'Changing objects': changing,
  'Moving ground, animators and callbacks': hooks,
  'The whole game': globals,
  Cells: cells,
};

/** Every function of the API, with the name of its method. */
export const apiFunctions: readonly (readonly [string, ApiFunction])[] = Object.entries(functions);

/** The Trackballs API, bound to one world. An object is an `Entity`. */
export type MarbleApi = {
  readonly [K in keyof typeof functions]: (typeof functions)[K] extends ApiFunction<
    infer Arguments,
    infer Result
  >
    ? (...values: Arguments) => Result
    : never;
};

/** The Trackballs API for a marble world. Wrong arguments throw a `UsageError`. */
export function marbleApi(world: World): MarbleApi {
  const methods = apiFunctions.map(([name, described]) => [
    name,
    (...values: never[]): unknown => {
      checkArguments(name, described, values);
      return described.run(world, ...values);
    },
  ]);
  return Object.fromEntries(methods) as MarbleApi;
}

/** How Scheme spells the name of a method or a constant: `animator0Stop` as `animator-0-stop`. */
export function hyphenate(name: string): string {
  return name.replace(/[A-Z]|\d(?=[A-Z])/g, (start) => `-${start.toLowerCase()}`);
}
