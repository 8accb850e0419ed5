import type { Sql } from './sql.ts';

/** Runs statements, alone or inside a transaction. */
export interface Queries {
  all<Row>(statement: Sql): Promise<Row[]>;
  first<Row>(statement: Sql): Promise<Row | undefined>;
  /** For a statement that always gives a row. */
  one<Row>(statement: Sql): Promise<Row>;
  /** Several statements with no parameters. */
  script(text: string): Promise<void>;
}

/** PostgreSQL, embedded or not. */
export interface Database extends Queries {
  /** Inside, use only the queries that are handed over: the embedded database has one connection. */
  transaction<T>(job: (queries: Queries) => Promise<T>): Promise<T>;
  /** No other process can be using it. */
  readonly exclusive: boolean;
  close(): Promise<void>;
}

interface Driver {
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
}

export function queriesOf(driver: Driver, script: (text: string) => Promise<unknown>): Queries {
  const all = async <Row>(statement: Sql): Promise<Row[]> => {
    const values: unknown[] = [];
    return (await driver.query(statement.compile(values), values)).rows as Row[];
  };
  return {
    all,
    first: async <Row>(statement: Sql) => (await all<Row>(statement)).at(0),
    one: async <Row>(statement: Sql) => (await all<Row>(statement))[0],
    script: async (text) => void (await script(text)),
  };
}
