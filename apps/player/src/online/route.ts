/** A page of the shared levels. */
export type Route =
  | { readonly page: 'browse' | 'creators' | 'suggestions' | 'account' }
  | { readonly page: 'level'; readonly id: number }
  | { readonly page: 'profile'; readonly name: string };

/** Which shared level is being played. */
export interface SharedOrigin {
  readonly id: number;
  readonly version: number;
}
