import { External, join, list, MAGIC, name, Section, section, Type } from './binary.ts';

const { i32 } = Type;

/**
 * A module that exports the two functions that it imports: `host`, a `lua_CFunction`, and `hook`, a
 * `lua_Hook`. Only a function that has been through a module can be given a C function pointer.
 */
export const BRIDGE = join([
  MAGIC,
  section(
    Section.type,
    list([
      [Type.function, 1, i32, 1, i32],
      [Type.function, 2, i32, i32, 0],
    ]),
  ),
  section(
    Section.import,
    list(
      ['host', 'hook'].map((each, type) =>
        join([name('js'), name(each), [External.function, type]]),
      ),
    ),
  ),
  section(
    Section.export,
    list(['host', 'hook'].map((each, index) => join([name(each), [External.function, index]]))),
  ),
]);
