/** A level that comes with the player, and a replay that wins it. */
export interface BundledLevel {
  readonly name: string;
  readonly level: URL;
  readonly replay: URL;
}

/** What the player opens when it is given nothing else. */
export const firstLight: BundledLevel = {
  name: 'First Light',
  level: new URL('../levels/first-light.json', import.meta.url),
  replay: new URL('../levels/first-light.replay.json', import.meta.url),
};
