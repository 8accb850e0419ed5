/** What was typed into a number's box: the new number, given the present one. */
export type Formula = (present: number) => number;

const LONGEST = 200;
const TOKEN = /\d*\.?\d+(?:e[-+]?\d+)?\.?|[a-z]+|\S/g;
const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};

class Parser {
  readonly #tokens: string[];
  failed = false;

  constructor(text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  whole(): Formula {
    const formula = this.#sum();
    if (this.#tokens.length > 0) this.failed = true;
    return formula;
  }

  #take(...wanted: string[]): string | undefined {
    return wanted.includes(this.#tokens[0]) ? this.#tokens.shift() : undefined;
  }

  #chain(signs: string[], operand: () => Formula): Formula {
    let formula = operand();
    for (let sign = this.#take(...signs); sign; sign = this.#take(...signs)) {
      const [left, right, operate] = [formula, operand(), OPERATIONS[sign]];
      formula = (present) => operate(left(present), right(present));
    }
    return formula;
  }

  #sum(): Formula {
    return this.#chain(['+', '-'], () => this.#chain(['*', '/'], () => this.#signed()));
  }

  #signed(): Formula {
    if (!this.#take('-')) return this.#chain(['^'], () => this.#atom());
    const inner = this.#signed();
    return (present) => -inner(present);
  }

  #atom(): Formula {
    if (this.#tokens[0] === '-') return this.#signed();
    if (this.#take('x')) return (present) => present;
    if (this.#take('(')) {
      const inner = this.#sum();
      if (!this.#take(')')) this.failed = true;
      return inner;
    }
    const number = Number(this.#tokens.shift());
    if (Number.isNaN(number)) this.failed = true;
    return () => number;
  }
}

/**
 * Reads sums such as `30 * (2 + 1)`. In them `x` is the present value, and one that begins with
 * `+`, `*`, `/` or `-=` carries on from it. Undefined if it is no sum.
 */
export function parseFormula(typed: string): Formula | undefined {
  if (typed.length > LONGEST) return undefined;
  const text = typed.trim().toLowerCase().replaceAll(',', '.').replaceAll('−', '-');
  const parser = new Parser(text.replace(/^([-+*/])=(.*)/s, 'x$1($2)').replace(/^[+*/]/, 'x$&'));
  const formula = parser.whole();
  return parser.failed ? undefined : formula;
}

/** Drops the noise that binary fractions leave, as in 0.1 + 0.2. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}
