export type RefusalStatus = 400 | 401 | 403 | 404 | 409 | 413 | 429;

/** A request that is turned down. Its message goes to whoever asked. */
export class Refusal extends Error {
  readonly status: RefusalStatus;
  /** Seconds after which asking again may help. */
  readonly retryAfter: number | undefined;

  constructor(status: RefusalStatus, message: string, retryAfter?: number) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
  }
}
