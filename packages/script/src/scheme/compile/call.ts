import type { Machine } from '../machine.ts';
import { Primitive } from '../procedures.ts';
import type { Code, Frame } from '../procedures.ts';
import type { SchemeValue } from '../values.ts';
import type { Context } from './context.ts';

/** What `Machine.apply` itself puts on JavaScript's stack. */
const FRAMES_PER_CALL = 2;

/** Arguments are evaluated from left to right. A built-in with one or two is called directly. */
export function compileCall(
  machine: Machine,
  operator: Code,
  args: Code[],
  context: Context,
): Code {
  const { place, tail } = context;
  const frames = context.nesting + FRAMES_PER_CALL;
  const [first, second] = args;

  function begin({ name }: Primitive): void {
    machine.culprit = name;
    machine.charge(1);
  }

  if (args.length === 1) {
    return (frame) => {
      const callee = operator(frame);
      const a = first(frame);
      machine.place = place;
      if (callee instanceof Primitive && callee.signature.unary) {
        begin(callee);
        return callee.signature.unary(a) as SchemeValue;
      }
      const inner = [undefined, a];
      return tail ? machine.tailCall(callee, inner) : machine.apply(callee, inner, frames);
    };
  }
  if (args.length === 2) {
    return (frame) => {
      const callee = operator(frame);
      const a = first(frame);
      const b = second(frame);
      machine.place = place;
      if (callee instanceof Primitive && callee.signature.binary) {
        begin(callee);
        return callee.signature.binary(a, b) as SchemeValue;
      }
      const inner = [undefined, a, b];
      return tail ? machine.tailCall(callee, inner) : machine.apply(callee, inner, frames);
    };
  }
  return (frame) => {
    const callee = operator(frame);
    const inner: Frame = [undefined];
    for (let i = 0; i < args.length; i++) inner.push(args[i](frame));
    machine.place = place;
    machine.charge(args.length >> 2);
    return tail ? machine.tailCall(callee, inner) : machine.apply(callee, inner, frames);
  };
}
