import type { Entity, World } from 'tickwork';
import { Handle } from 'tickwork/script';
import { arrayOf, isProcedure, listOf } from 'tickwork/script/scheme';
import type { HostProcedure, Scheme, SchemeValue } from 'tickwork/script/scheme';
import { apiFunctions, hyphenate } from '../api/api.ts';
import { constants } from '../api/constants.ts';
import { checkArguments } from '../api/describe.ts';
import type { ApiFunction, Parameter } from '../api/describe.ts';
import { Terrain } from '../terrain/terrain.ts';

/** Calls the procedure with an id. Callbacks go by ids, which outlive a rebuilt interpreter. */
export type Invoke = (id: number, ...values: readonly SchemeValue[]) => void;

const OBJECT = 'object';
/** What a call costs of a script's budget, and each cell that it may write. */
const STEPS = { call: 40, cell: 4, copiedCell: 16 };

/** The id of the procedure that each callback stands for. */
const procedureIds = new WeakMap<object, number>();

function handleOf(entity: Entity): Handle {
  return new Handle(OBJECT, entity as unknown as number);
}

function callbackFor(id: number, kind: Parameter['kind'], invoke: Invoke): object {
  const callback =
    kind === 'follower'
      ? (value: number): void => invoke(id, value)
      : kind === 'listener'
        ? (subject: Entity): void => invoke(id, handleOf(subject), false)
        : (): void => invoke(id);
  procedureIds.set(callback, id);
  return callback;
}

/** What does not fit is passed on as something that the check refuses. */
function toArgument(value: SchemeValue, { kind }: Parameter, invoke: Invoke): unknown {
  if (kind === 'object') return value instanceof Handle ? value.id : null;
  if (kind === 'points') return arrayOf(value)?.map((point) => arrayOf(point));
  return isProcedure(value) ? callbackFor(value.id, kind, invoke) : value;
}

function toResult(result: unknown, { givesObjects }: ApiFunction, scheme: Scheme): SchemeValue {
  if (typeof result === 'function')
    return scheme.procedureOf(procedureIds.get(result) ?? 0) ?? false;
  if (!givesObjects || result === false) return result as SchemeValue;
  return Array.isArray(result) ? listOf(result.map(handleOf)) : handleOf(result as Entity);
}

/** So that a loop of large changes to the ground runs out of steps as soon as any other. */
function costOf(
  world: World,
  method: string,
  { parameters }: ApiFunction,
  values: readonly unknown[],
): number {
  if (parameters[2]?.name !== 'x1') return STEPS.call;
  const [x0, y0, x1, y1] = values as number[];
  const { width, depth } = world.service(Terrain);
  const cells = Math.min(Math.abs(x1 - x0) + 1, width) * Math.min(Math.abs(y1 - y0) + 1, depth);
  return STEPS.call + cells * (method === 'copyCells' ? STEPS.copiedCell : STEPS.cell);
}

/** Gives an interpreter every function and constant of the API, and `nth`. */
export function bindApi(world: World, scheme: Scheme, invoke: Invoke): void {
  for (const [name, value] of Object.entries(constants)) scheme.set(`*${hyphenate(name)}*`, value);
  for (const [method, described] of apiFunctions) {
    const { parameters, spelled: name = hyphenate(method) } = described;
    const procedure: HostProcedure = (...given) => {
      const values = given.map((value, index) =>
        index < parameters.length ? toArgument(value, parameters[index], invoke) : value,
      );
      checkArguments(name, described, values);
      scheme.charge(costOf(world, method, described, values));
      return toResult(described.run(world, ...(values as never[])), described, scheme);
    };
    scheme.set(name, procedure);
  }
  scheme.run('(define (nth index items) (list-ref items index))', 'the prelude');
}
