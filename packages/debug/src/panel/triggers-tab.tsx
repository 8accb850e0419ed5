import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { World } from 'tickwork';
import { Trigger } from 'tickwork/triggers';
import { formatWhole } from '../format.ts';
import { nameOf } from '../inspect/describe.ts';
import type { Session } from '../session.ts';
import type { Chain, LoggedFiring } from '../triggers/firing-log.ts';
import { describeReferences, handlesOf, overlap, targetsOf } from '../triggers/references.ts';
import { Button, EntityLink, IconButton, SearchBox } from './parts.tsx';
import type { Props } from './parts.tsx';

const MOST_SHOWN = 24;
const LONGEST_CHAIN = 16;

function effectOf(world: World, { trigger, remap }: LoggedFiring): string {
  return describeReferences(targetsOf(world, trigger, remap));
}

function reasonFor(world: World, firing: LoggedFiring, before: LoggedFiring | undefined): string {
  const { trigger, cause, group, player, tick } = firing;
  const wait =
    before && tick > before.tick ? `${formatWhole(tick - before.tick)} ticks later, ` : '';
  const what = group === 0 ? 'fired' : `spawned group ${group}, which fired`;
  if (cause !== 0) return `${wait}that ${what}`;
  if (player !== 0) return `player ${player} touched`;
  const passed =
    group === 0 && world.has(trigger, Trigger) && world.get(trigger, Trigger).by === 'position';
  return passed ? 'the playhead passed' : `the game's code ${what}`;
}

function explain(session: Session, firing: LoggedFiring): void {
  session.chain = structuredClone(session.firings.chainOf(firing, LONGEST_CHAIN));
}

function Causes({ session, chain }: Props & { readonly chain: Chain }): JSX.Element {
  const { world } = session;
  const steps = chain.firings.toReversed();
  return (
    <div class="card" role="group" aria-label="Chain of causes">
      <div class="row">
        <h3 class="grow">Why did this happen?</h3>
        <IconButton
          session={session}
          icon="close"
          title="Close the chain"
          act={() => (session.chain = undefined)}
        />
      </div>
      {chain.end === 'long' && (
        <Button session={session} class="link" act={() => explain(session, steps[0])}>
          Show earlier causes
        </Button>
      )}
      {chain.end === 'forgotten' && <p class="quiet">What came before is no longer in the log.</p>}
      <ol class="chain">
        {steps.map((firing, index) => (
          <li key={firing.serial}>
            <div class="quiet">{reasonFor(world, firing, steps[index - 1])}</div>
            <div class="row">
              <EntityLink session={session} id={firing.trigger} />
              <span class="grow">{effectOf(world, firing)}</span>
              <Button
                session={session}
                title="Go to this tick"
                act={() => session.seek(firing.tick)}
              >
                tick {formatWhole(firing.tick)}
              </Button>
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** Most triggers fire many times with no remaps, so each is judged once. */
function filterFor(session: Session, text: string): (firing: LoggedFiring) => boolean {
  const { world, selectedId, onlySelected } = session;
  const handles = onlySelected && selectedId !== undefined && handlesOf(world, selectedId);
  const typed = text.trim().toLowerCase();
  const ending = /\d$/.test(typed) ? ',' : '';
  const verdicts = new Map<number, boolean>();
  function judge({ trigger, type, remap }: LoggedFiring): boolean {
    const targets = targetsOf(world, trigger, remap);
    if (handles && trigger !== selectedId && !overlap(targets, handles)) return false;
    return `${type} #${trigger}, ${describeReferences(targets)},`
      .toLowerCase()
      .includes(typed + ending);
  }
  return (firing) => {
    if (firing.remap.length > 0) return judge(firing);
    if (!verdicts.has(firing.trigger)) verdicts.set(firing.trigger, judge(firing));
    return verdicts.get(firing.trigger) === true;
  };
}

export function TriggersTab({ session }: Props): JSX.Element {
  const { world, firings, chain, selectedId, onlySelected, timeline } = session;
  const [text, setText] = useState('');
  const latest = useMemo(
    () => structuredClone(firings.latest(MOST_SHOWN, filterFor(session, text))),
    [text, firings.total, timeline.revision, selectedId, onlySelected],
  );
  return (
    <>
      <div class="row">
        <SearchBox
          label="Filter firings"
          hint="move   group 4   channel 1000   #12"
          text={text}
          onText={setText}
        />
        {selectedId !== undefined && (
          <Button
            session={session}
            pressed={onlySelected}
            title={`Only those that act on ${nameOf(world, selectedId)}`}
            act={() => (session.onlySelected = !onlySelected)}
          >
            Acts on #{selectedId}
          </Button>
        )}
      </div>
      {chain && <Causes session={session} chain={chain} />}
      <p class="quiet">The latest firings, by tick. Choose one to see its causes.</p>
      <div class="list">
        {latest.map((firing) => (
          <Button
            key={firing.serial}
            session={session}
            class="row"
            pressed={firing.serial === chain?.firings[0].serial}
            act={() => explain(session, firing)}
          >
            <span class="number">{formatWhole(firing.tick)}</span>
            <b>{firing.type}</b>
            <span class="grow">{effectOf(world, firing)}</span>
            <span class="quiet">
              {firing.cause === 0 ? '' : `← ${firings.find(firing.cause)?.type ?? '…'}`}
            </span>
          </Button>
        ))}
      </div>
      {latest.length === 0 && (
        <p class="empty">
          No {text || onlySelected ? 'such ' : ''}trigger has fired since the panel opened.
        </p>
      )}
    </>
  );
}
