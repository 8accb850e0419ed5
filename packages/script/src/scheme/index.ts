export { createScheme } from './interpreter.ts';
export { readData } from './reader.ts';
export { writeDatum } from './printer.ts';
export type { HostProcedure, Scheme, SchemeOptions } from './scheme.ts';
export { isProcedure } from './procedures.ts';
export type { SchemeProcedure } from './procedures.ts';
export { arrayOf, Char, listOf, Pair, SchemeSymbol } from './values.ts';
export type { SchemeValue } from './values.ts';
