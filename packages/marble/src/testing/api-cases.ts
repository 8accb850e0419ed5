import { expect, test, vi } from 'vitest';
import type { ApiFunction } from '../api/describe.ts';
import { flat } from './rig.ts';
import type { Rig } from './rig.ts';
import { apiThroughScheme } from './through-scheme.ts';

/** Holds each of some API functions to the case of its name, in TypeScript and in Scheme. */
export function testEachFunction(
  functions: Record<string, ApiFunction>,
  cases: Record<string, (rig: Rig) => void>,
  settings = {},
): void {
  const runs = Object.keys(functions).flatMap((name) => [
    [name, 'TypeScript'],
    [name, 'Scheme'],
  ]);
  test.for(runs)('%s, in %s', async ([name, language]) => {
    const rig = await flat([], settings);
    if (language === 'Scheme') rig.api = apiThroughScheme(rig.world);
    const method = vi.spyOn(rig.api, name as never);
    expect(cases).toHaveProperty(name);
    cases[name](rig);
    expect(method).toHaveBeenCalled();
    expect(expect.getState().assertionCalls).toBeGreaterThan(2);
  });
}
