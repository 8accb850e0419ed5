import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { FileError, math, readReplay, writeReplay } from 'tickwork';
import { pickFiles, saveText } from 'tickwork/browser';
import { checkSize, decodeText } from 'tickwork/level';
import { searchForDivergence } from '../compare/divergence.ts';
import type { Divergence } from '../compare/divergence.ts';
import type { Run } from '../compare/runner.ts';
import { formatWhole } from '../format.ts';
import { scriptOf } from '../time/script.ts';
import { Button, EntityLink } from './parts.tsx';
import type { Props } from './parts.tsx';

/** The search takes as long a turn as the page just had, within these milliseconds. */
const SHORTEST_TURN = 40;
const LONGEST_TURN = 400;

interface Comparison {
  /** What the second run is called. */
  readonly other: string;
  readonly search: ReturnType<typeof searchForDivergence>;
  readonly start: number;
  readonly end: number;
  progress: IteratorResult<number, Divergence | undefined>;
}

/** In full, since two runs may differ in the last digit. */
function exactly(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function Verdict({
  session,
  found,
  other,
}: Props & { found: Divergence; other: string }): JSX.Element {
  const { tick, system, entity, field, values, cause } = found;
  const edited = session.timeline.editedTicks.includes(tick);
  const unknown = edited
    ? 'none: you edited the world here'
    : 'none that does it again when the tick is retraced';
  return (
    <div class="card" role="status">
      <h3 class="alarm">The runs differ</h3>
      <dl>
        <dt>tick</dt>
        <dd>
          <Button
            session={session}
            class="link"
            title="Go to this tick"
            act={() => session.seek(tick)}
          >
            {formatWhole(tick)}
          </Button>
        </dd>
        <dt>system</dt>
        <dd>{system ?? unknown}</dd>
        <dt>entity</dt>
        <dd>{entity === undefined ? 'none' : <EntityLink session={session} id={entity} />}</dd>
        <dt>field</dt>
        <dd>{field ?? 'none: it is the random generator, an event or the free ids'}</dd>
        {values && (
          <>
            <dt>this run</dt>
            <dd>
              <code>{exactly(values[0])}</code>
            </dd>
            <dt>{other}</dt>
            <dd>
              <code>{exactly(values[1])}</code>
            </dd>
          </>
        )}
      </dl>
      {cause && (
        <p class="quiet">
          From tick {formatWhole(cause.tick)} they were given different values of {cause.name}:{' '}
          {cause.values.map(exactly).join(' and ')}.
        </p>
      )}
    </div>
  );
}

function Outcome({ session, comparison }: Props & { comparison: Comparison }): JSX.Element {
  const { progress, start, end, other } = comparison;
  if (!progress.done)
    return <progress aria-label="Comparing" max={end - start} value={progress.value - start} />;
  if (progress.value) return <Verdict session={session} found={progress.value} other={other} />;
  return (
    <div class="card" role="status">
      <h3 class="mint">The runs agree</h3>
      <p class="quiet">
        In every tick from {formatWhole(start)} to {formatWhole(end)}.
      </p>
    </div>
  );
}

export function CompareTab({ session }: Props): JSX.Element {
  const { world, timeline } = session;
  const [comparison, setComparison] = useState<Comparison | undefined>(undefined);

  useLayoutEffect(() => {
    if (!comparison) return undefined;
    let deadline = performance.now();
    const timer = setInterval(() => {
      try {
        const now = performance.now();
        const turn = math.clamp(now - deadline, SHORTEST_TURN, LONGEST_TURN);
        timeline.aside(() => {
          // The first step takes the world back to the search, which may mean a long replay.
          comparison.progress = comparison.search.next();
          deadline = performance.now() + turn;
          while (!comparison.progress.done && performance.now() < deadline) {
            comparison.progress = comparison.search.next();
          }
        });
        if (comparison.progress.done) clearInterval(timer);
      } catch (error) {
        setComparison(undefined);
        clearInterval(timer);
        session.act(() => (session.notice = `The comparison stopped. ${(error as Error).message}`));
      }
    });
    return () => clearInterval(timer);
  }, [comparison]);

  function compare(other: string, replay: Run['replay']): void {
    const { run } = timeline;
    const search = searchForDivergence(run, { world, start: run.start, replay });
    const end = Math.min(run.replay.ticks, replay.ticks);
    session.loop.pause();
    setComparison({
      other,
      search,
      start: run.start.tick,
      end,
      progress: { value: run.start.tick },
    });
  }
  function checkItself(): void {
    const { replay } = timeline.run;
    const ticks = world.tick > timeline.start ? world.tick : replay.ticks;
    compare('its replay', { ...replay, ticks });
  }
  function compareWith(bytes: Uint8Array): void {
    const replay = readReplay(decodeText(bytes));
    if (replay.seed !== world.seed) {
      throw new FileError(`The replay's seed is ${replay.seed}, and this run's is ${world.seed}.`);
    }
    compare('the file', replay);
  }
  async function openFile([file]: File[]): Promise<void> {
    try {
      checkSize(file.size, 'The file');
      const bytes = new Uint8Array(await file.arrayBuffer());
      session.act(() => compareWith(bytes));
    } catch (error) {
      session.act(() => (session.notice = (error as Error).message));
    }
  }

  return (
    <>
      <p>Finds the first tick, system, entity and field in which two runs differ.</p>
      <div class="card">
        <p class="quiet">
          Plays this run twice, up to the present tick. They differ if a system uses a clock,
          Math.random or state outside the world, or if you edited a field.
        </p>
        <div class="row">
          <Button session={session} act={checkItself}>
            Check that this run reproduces
          </Button>
        </div>
      </div>
      <div class="card">
        <p class="quiet">
          A replay holds the inputs and the tuning. Save this one, or set another beside it.
        </p>
        <div class="row">
          <Button
            session={session}
            act={() => saveText('run.replay.json', writeReplay(scriptOf(world)))}
          >
            Save replay
          </Button>
          <Button session={session} act={() => pickFiles((files) => void openFile(files))}>
            Compare with a replay…
          </Button>
        </div>
      </div>
      {comparison && <Outcome session={session} comparison={comparison} />}
    </>
  );
}
