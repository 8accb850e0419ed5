import type { World } from 'tickwork';
import type { Unsupported } from 'tickwork/level';
import { codeOf } from '../formats/script-text.ts';
import { Script } from './attach.ts';
import { hostFunctions } from './functions/all.ts';
import { LACKING } from './functions/lacking.ts';

const HOST_CALL = /(?<![\w.:])((?:[lstwuea]|cw|ct|shdr|steam)_\w+|io\.\w+)\s*\(/g;
const DEFINITION = /function\s+(\w+)|\b(\w+)\s*(?:,[\w\s,]{1,200})?=(?!=)/g;

/** The calls in some scripts that will do nothing or fail, counted by their text. */
export function unsupportedIn(world: World, sources: readonly string[]): Unsupported[] {
  const code = sources.map(codeOf).join('\n');
  const known = new Set(Object.keys(hostFunctions(world.service(Script).value)));
  for (const [, declared, assigned] of code.matchAll(DEFINITION)) known.add(declared ?? assigned);
  const counts = new Map<string, number>();
  for (const [, name] of code.matchAll(HOST_CALL)) {
    const lack = Object.keys(LACKING).find((key) => LACKING[key].includes(name));
    const what = lack ? `${lack}: ${name}` : known.has(name) ? '' : `unknown function ${name}`;
    if (what) counts.set(what, (counts.get(what) ?? 0) + 1);
  }
  return [...counts].map(([what, count]) => ({ what, count }));
}
