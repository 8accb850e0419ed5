/**
 * Stands for something of the host's, such as an entity. A script can keep, compare and hand back a
 * handle, but cannot look inside or forge one. To a script, the same kind and id are the same value.
 */
export class Handle {
  readonly kind: string;
  readonly id: number;

  constructor(kind: string, id: number) {
    this.kind = kind;
    this.id = id;
  }
}
