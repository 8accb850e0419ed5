import { SchemeSymbol } from '../values.ts';
import type { Pair, SchemeValue } from '../values.ts';

/** A name that a macro's template brought in. It keeps apart from the names around the macro's use. */
export class Alias extends SchemeSymbol {
  readonly original: SchemeSymbol;
  /** Where the macro was defined, and so where the name is looked up if nothing binds the alias. */
  readonly scope: Scope;

  constructor(original: SchemeSymbol, scope: Scope) {
    super(original.name);
    this.original = original;
    this.scope = scope;
  }
}

export interface Macro {
  expand(form: Pair): SchemeValue;
}

/** A slot of a frame, or a macro. */
export type Binding = number | Macro;

/** What a name stands for: a binding, or else a global or built-in of that name. */
export interface Meaning {
  readonly scope: Scope;
  readonly binding: Binding | undefined;
}

/** The names of one frame. The two outermost scopes, of built-ins and globals, have no frame. */
export class Scope {
  readonly parent: Scope | undefined;
  /** The number of frames from the outermost. */
  readonly depth: number;
  readonly kind: 'library' | 'global' | 'local';
  readonly #bindings = new Map<string | Alias, Binding>();
  #slots = 0;

  constructor(kind: Scope['kind'], parent?: Scope) {
    this.kind = kind;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get slots(): number {
    return this.#slots;
  }

  /** The slot of a name here, which is new unless the name has one. */
  declare(name: SchemeSymbol): number {
    const known = this.#bindings.get(this.#keyOf(name));
    if (typeof known === 'number') return known;
    this.bind(name, ++this.#slots);
    return this.#slots;
  }

  bind(name: SchemeSymbol, binding: Binding | undefined): void {
    if (binding === undefined) this.#bindings.delete(this.#keyOf(name));
    else this.#bindings.set(this.#keyOf(name), binding);
  }

  resolve(name: SchemeSymbol): Meaning {
    const binding = this.#bindings.get(this.#keyOf(name));
    if (binding !== undefined) return { scope: this, binding };
    if (this.parent) return this.parent.resolve(name);
    return name instanceof Alias ? name.scope.resolve(name.original) : { scope: this, binding };
  }

  #keyOf(name: SchemeSymbol): string | Alias {
    return name instanceof Alias ? name : name.name;
  }
}
