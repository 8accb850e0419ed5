import type { World } from 'tickwork';
import { Handle } from 'tickwork/script';
import { arrayOf, createScheme, isProcedure, listOf, Pair } from 'tickwork/script/scheme';
import { apiFunctions, hyphenate } from '../api/api.ts';
import type { MarbleApi } from '../api/api.ts';
import { bindApi } from '../script/bind.ts';

/** The same methods as `marbleApi` gives, each of which goes through its Scheme procedure. */
export function apiThroughScheme(world: World): MarbleApi {
  const scheme = createScheme();
  bindApi(world, scheme, (id, ...values) => scheme.procedureOf(id)?.call(...values));
  const functions = new Map();

  function fromScheme(value) {
    if (value instanceof Handle) return value.id;
    if (value instanceof Pair) return arrayOf(value).map(fromScheme);
    return isProcedure(value) ? functions.get(value) : value;
  }

  function toScheme(value, kind?) {
    if (kind === 'object') return new Handle('object', value);
    if (Array.isArray(value)) return listOf(value.map((item) => toScheme(item)));
    if (typeof value !== 'function') return value;
    scheme.set('callback', (...values) => void value(...values.map(fromScheme)));
    functions.set(scheme.get('callback'), value);
    return scheme.get('callback');
  }

  const methods = apiFunctions.map(([method, { parameters, spelled = hyphenate(method) }]) => [
    method,
    (...values) =>
      fromScheme(
        scheme.call(spelled, ...values.map((value, i) => toScheme(value, parameters[i]?.kind))),
      ),
  ]);
  return Object.fromEntries(methods);
}
