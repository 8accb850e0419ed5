import { Fragment } from 'preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isFrameSystem } from 'tickwork';
import type { System, Tunable } from 'tickwork';
import type { Session } from '../session.ts';
import { Controls } from './controls.tsx';
import type { Control } from './controls.tsx';
import { Button, SearchBox } from './parts.tsx';
import type { Props } from './parts.tsx';
import { Presets } from './presets.tsx';

function controlOf(session: Session, key: string, { name, spec, value }: Tunable): Control {
  const { min, max, step, unit, doc } = spec;
  return {
    name,
    label: unit ? `${key} (${unit})` : key,
    doc: `${doc ?? ''} The default is ${spec.value}.`.trim(),
    value,
    params: typeof value === 'number' ? { min, max, step } : {},
    changed: value !== spec.value,
    set: (next) => session.tune(name, next as Tunable['value']),
  };
}

function summaryOf({ query, writes }: System): string {
  const terms = query?.map((term) =>
    term.kind === 'exclusion' ? `not ${term.component.name}` : term.name,
  );
  const written = writes.map(({ name }) => name);
  return `Query: ${terms?.join(', ') ?? 'none'}\nWrites: ${written.join(', ') || 'nothing declared'}`;
}

interface RowProps extends Props {
  readonly system: System;
  readonly tunables: ReadonlyMap<string, Tunable>;
  readonly idle: boolean;
}

function SystemRow({ session, system, tunables, idle }: RowProps): JSX.Element {
  const { name } = system;
  const tunable = (key: string): Tunable => tunables.get(`${name}.${key}`) as Tunable;
  const enabled = tunable('enabled').value === true;
  const controls = Object.keys(system.tunables).map((key) => controlOf(session, key, tunable(key)));
  return (
    <div class={controls.length > 0 ? 'system card' : 'system'}>
      <label class="row" title={summaryOf(system)}>
        <input
          type="checkbox"
          role="switch"
          aria-label={name}
          checked={enabled}
          onChange={() => session.act(() => session.tune(`${name}.enabled`, !enabled))}
        />
        <span class={enabled ? 'grow' : 'grow off'}>{name}</span>
        {idle && enabled && <span class="quiet">idle</span>}
      </label>
      {controls.length > 0 && <Controls session={session} list={controls} />}
    </div>
  );
}

interface ListProps extends Props {
  readonly text: string;
  readonly onlyTunable: boolean;
  readonly idle: readonly boolean[];
}

function SystemList({ session, text, onlyTunable, idle }: ListProps): JSX.Element {
  const { world } = session;
  const tunables = new Map(world.tunables.map((tunable) => [tunable.name, tunable]));
  const shown = world.systems.filter(({ name, stage, tunables }) => {
    const keys = Object.keys(tunables);
    const matches = [name, stage, ...keys].join(' ').toLowerCase().includes(text.toLowerCase());
    return matches && (keys.length > 0 || !onlyTunable);
  });
  return (
    <>
      {shown.map((system, index) => (
        <Fragment key={system.name}>
          {system.stage !== shown[index - 1]?.stage && (
            <h2>
              {isFrameSystem(system) ? 'frame' : 'tick'} · {system.stage}
            </h2>
          )}
          <SystemRow
            session={session}
            system={system}
            tunables={tunables}
            idle={idle[world.systems.indexOf(system)]}
          />
        </Fragment>
      ))}
      {shown.length === 0 && <p class="empty">No system matches.</p>}
    </>
  );
}

export function SystemsTab({ session }: Props): JSX.Element {
  const { world } = session;
  const [text, setText] = useState('');
  const [onlyTunable, setOnlyTunable] = useState(false);
  const idle = world.systems.map(
    ({ query }) => query !== undefined && world.query(...query).entities.length === 0,
  );
  const values = world.tunables.map(({ value }) => value);
  // The list is long and seldom changes.
  const list = useMemo(
    () => <SystemList session={session} text={text} onlyTunable={onlyTunable} idle={idle} />,
    [world.systems, text, onlyTunable, idle.join(), values.join(), session.notice],
  );
  return (
    <>
      <div class="row">
        <SearchBox label="Filter systems and tunables" text={text} onText={setText} />
        <Button
          session={session}
          pressed={onlyTunable}
          title="Show only the systems that have tunables"
          act={() => setOnlyTunable(!onlyTunable)}
        >
          Tunable
        </Button>
      </div>
      <Presets session={session} />
      {list}
    </>
  );
}
