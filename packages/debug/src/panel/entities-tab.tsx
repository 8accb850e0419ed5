import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { UsageError } from 'tickwork';
import type { EntityId, Resource, World } from 'tickwork';
import { formatCount } from '../format.ts';
import { componentsOf, nameOf } from '../inspect/describe.ts';
import { searchEntities } from '../inspect/search.ts';
import { EditWarning, Inspector, Values } from './inspector.tsx';
import { Button, SearchBox, usePage } from './parts.tsx';
import type { Props } from './parts.tsx';

const PAGE = 12;
/** While the game runs, a search is repeated no faster than this, and at most once a second. */
const ENTITIES_PER_SECOND = 50_000;

function trySearch(world: World, text: string): EntityId[] | UsageError {
  try {
    return searchEntities(world, text);
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}

function Results({ session, text }: Props & { readonly text: string }): JSX.Element {
  const { world, loop, timeline } = session;
  const staleAfter = Math.ceil((world.entityCount + 1) / ENTITIES_PER_SECOND);
  const moment = loop.paused ? world.tick : Math.floor(world.time / staleAfter);
  const found = useMemo(() => trySearch(world, text), [text, moment, timeline.revision]);
  const [ids, pager] = usePage(session, Array.isArray(found) ? found : [], PAGE, text);
  if (found instanceof UsageError) return <p class="empty">{found.message}</p>;
  return (
    <>
      {pager}
      <div class="list">
        {ids
          .filter((id) => world.isAlive(id))
          .map((id) => (
            <Button key={id} session={session} class="row" act={() => session.select(id)}>
              <span class="number">#{id}</span>
              <b>{nameOf(world, id)}</b>
              <span class="grow quiet end">
                {componentsOf(world, id)
                  .map(({ name }) => name)
                  .join(' ')}
              </span>
            </Button>
          ))}
      </div>
    </>
  );
}

function ResourceCard({ session, resource }: Props & { readonly resource: Resource }): JSX.Element {
  const [open, setOpen] = useState(false);
  const values = session.world.resource(resource);
  function set(field: string, value: unknown): void {
    session.edit(`${resource.name}.${field}`, () => (values[field] = value));
  }
  return (
    <details class="card" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary title={resource.doc}>{resource.name}</summary>
      {open && <Values session={session} owner={resource} values={values} set={set} />}
    </details>
  );
}

function Contents({ session, onChoose }: Props & { onChoose(name: string): void }): JSX.Element {
  const { world } = session;
  const held = world.components.filter((component) => world.countOf(component) > 0);
  return (
    <>
      <h2>Components</h2>
      <div class="chips">
        {held
          .toSorted((a, b) => a.name.localeCompare(b.name))
          .map((component) => (
            <Button
              key={component.name}
              session={session}
              title={component.doc}
              act={() => onChoose(component.name)}
            >
              {component.name} <span class="quiet">{formatCount(world.countOf(component))}</span>
            </Button>
          ))}
      </div>
      <h2>Resources</h2>
      <EditWarning session={session} />
      {world.resources.map((resource) => (
        <ResourceCard key={resource.name} session={session} resource={resource} />
      ))}
    </>
  );
}

export function EntitiesTab({ session }: Props): JSX.Element {
  const { search, selected } = session;
  const setText = (text: string): void =>
    session.act(() => {
      session.search = text;
      session.selected = undefined;
    });
  return (
    <>
      <div class="row">
        <SearchBox
          label="Search entities"
          hint="Sprite   group:4   #12   Transform.x>900   !Frozen"
          text={search}
          onText={setText}
        />
      </div>
      {selected && <Inspector session={session} />}
      {!selected && search.trim() !== '' && <Results session={session} text={search} />}
      {!selected && search.trim() === '' && <Contents session={session} onChoose={setText} />}
    </>
  );
}
