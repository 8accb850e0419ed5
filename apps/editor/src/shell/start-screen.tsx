import type { JSX } from 'preact';
import type { App } from '../app.ts';
import { Button, reportError } from '../ui/index.ts';

/** Starts a level of any kit. */
export function StartScreen({ app }: { app: App }): JSX.Element {
  const start = async (kit: string): Promise<unknown> => app.open(await app.newLevel(kit));
  return (
    <main class="row">
      {app.kits.map(({ name }) => (
        <Button key={name} onClick={() => void start(name).catch(reportError)}>
          New {name} level
        </Button>
      ))}
    </main>
  );
}
