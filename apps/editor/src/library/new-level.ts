import type { App } from '../app.ts';
import { inWords } from '../model/words.ts';
import { reportError } from '../ui/index.ts';
import type { MenuItem } from '../ui/index.ts';
import { openNew } from './opening.ts';
import { shownFolder } from './page.ts';

/** For each kit, what starts a level of it. */
export function newLevelItems(app: App): MenuItem[] {
  const start = async (kit: string): Promise<void> =>
    openNew(app, await app.newLevel(kit), shownFolder.peek());
  return app.kits.map(({ name }) => ({
    title: `New ${inWords(name).toLowerCase()} level`,
    run: () => void start(name).catch(reportError),
  }));
}
