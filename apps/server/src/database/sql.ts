/** A statement, or part of one, whose values are kept apart from its text. */
export class Sql {
  readonly parts: readonly string[];
  readonly values: readonly unknown[];

  constructor(parts: readonly string[], values: readonly unknown[]) {
    this.parts = parts;
    this.values = values;
  }

  /** The text with numbered places, having added the values for them to a list. */
  compile(values: unknown[]): string {
    return this.parts.reduce((text, part, index) => {
      const value = this.values[index - 1];
      return (
        text +
        (value instanceof Sql ? value.compile(values) : `$${values.push(value ?? null)}`) +
        part
      );
    });
  }
}

/** Whatever is put into the template is sent as a parameter, unless it is itself made by `sql`. */
export function sql(parts: TemplateStringsArray, ...values: unknown[]): Sql {
  return new Sql(parts, values);
}

/** The conditions that are given, joined by AND. */
export function allOf(...conditions: readonly (Sql | false | undefined)[]): Sql {
  return conditions.reduce<Sql>((all, next) => (next ? sql`${all} AND (${next})` : all), sql`true`);
}
