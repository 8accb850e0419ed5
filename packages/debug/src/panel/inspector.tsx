import type { JSX } from 'preact';
import { describeField } from 'tickwork';
import type { AnyComponent, Component, Entity, EntityId, Resource } from 'tickwork';
import { Displacement, Group, Groups, Transform } from 'tickwork/scene';
import { componentsOf, nameOf, systemsOf } from '../inspect/describe.ts';
import { searchFor } from '../inspect/search.ts';
import type { Session } from '../session.ts';
import { handlesOf, targetsOf } from '../triggers/references.ts';
import type { Reference } from '../triggers/references.ts';
import { Controls } from './controls.tsx';
import { fieldControls } from './field-controls.ts';
import { Button, EntityLink, IconButton } from './parts.tsx';
import type { Props } from './parts.tsx';

const MOST_ALTERNATIVES = 8;

interface EntityProps extends Props {
  readonly id: EntityId;
}

interface ValuesProps extends Props {
  readonly owner: AnyComponent | Resource;
  readonly values: Readonly<Record<string, unknown>>;
  readonly set: ((field: string, value: unknown) => void) | undefined;
}

/** Sets one field of an entity, as an edit on the timeline. */
export function setField(
  session: Session,
  id: EntityId,
  component: AnyComponent,
  field: string,
  value: unknown,
): void {
  const { world } = session;
  const entity = world.entityOf(id);
  session.edit(`${id} ${component.name}.${field}`, () => {
    // Under other tuning, as in a ghost's run, the entity may be gone by now.
    if (!world.has(entity, component)) return;
    // The registry keeps count of the groups that are off, so it must do the switching.
    if (component === Group && field === 'enabled') {
      world.service(Groups).setEnabled(world.get(entity, Group).id, value === true);
    } else world.set(entity, component as Component, { [field]: value });
  });
}

export function EditWarning({ session }: Props): JSX.Element {
  // Its text never changes, or the controls below would move under a drag.
  const edited = session.timeline.editedTicks.length > 0;
  return (
    <p class={edited ? 'warning' : 'quiet'}>
      Edits stay on the timeline, but a replay does not hold them.
    </p>
  );
}

export function Values({ session, owner, values, set }: ValuesProps): JSX.Element {
  const { world } = session;
  const { name, fields } = owner;
  const links = Object.keys(fields).filter((key) => describeField(fields[key]).type === 'entity');
  const controls = fieldControls(name, fields, values, set);
  return (
    <>
      {controls.length > 0 && <Controls session={session} list={controls} />}
      {links.map((key) => (
        <div key={key} class="row field">
          <span>{key}</span>
          {world.isAlive(values[key] as Entity) ? (
            <EntityLink session={session} id={world.idOf(values[key] as Entity)} />
          ) : (
            <span class="quiet">none</span>
          )}
        </div>
      ))}
    </>
  );
}

function ComponentCard({
  session,
  id,
  component,
}: EntityProps & { readonly component: AnyComponent }): JSX.Element {
  const { world } = session;
  const frozen = component.freezes && id < world.firstLooseId;
  const set = (field: string, value: unknown): void =>
    setField(session, id, component, field, value);
  const displace = (): void =>
    session.edit(`${id} Displacement`, () => world.add(id, Displacement));
  return (
    <details class="card" open>
      <summary title={component.doc}>
        {component.name}{' '}
        <span class="quiet">
          {frozen && 'frozen with the level'}
          {!world.isEnabled(id, component) && ' switched off'}
        </span>
      </summary>
      <Values
        session={session}
        owner={component}
        values={world.get(id, component as Component)}
        set={frozen ? undefined : set}
      />
      {frozen && component === Transform && !world.has(id, Displacement) && (
        <div class="row">
          <Button session={session} act={displace}>
            Add a Displacement, to move it
          </Button>
        </div>
      )}
    </details>
  );
}

function References({
  session,
  label,
  list,
}: Props & { label: string; list: readonly Reference[] }): JSX.Element | null {
  // Only numbers can be searched for.
  const numbered = list.filter(({ id }) => typeof id === 'number');
  if (numbered.length === 0) return null;
  function find({ kind, id }: Reference): void {
    session.search = searchFor(session.world, kind, Number(id));
    session.selected = undefined;
  }
  const distinct = new Map(numbered.map((each) => [`${each.kind} ${each.id}`, each]));
  return (
    <div class="chips">
      <span class="quiet">{label}</span>
      {[...distinct].map(([name, each]) => (
        <Button key={name} session={session} act={() => find(each)}>
          {name}
        </Button>
      ))}
    </div>
  );
}

function Details({ session, id }: EntityProps): JSX.Element {
  const { world, picked } = session;
  const handles = handlesOf(world, id);
  const others = picked.filter((entity) => entity !== session.selected && world.isAlive(entity));
  const systems = systemsOf(world, id).map(({ name }) => name);
  function showCauses(): void {
    session.onlySelected = true;
    session.tab = 'Triggers';
  }
  return (
    <>
      {others.length > 0 && (
        <div class="chips">
          <span class="quiet">Also here</span>
          {others
            .slice(0, MOST_ALTERNATIVES)
            .map((entity) => world.idOf(entity))
            .map((other) => (
              <EntityLink key={other} session={session} id={other} />
            ))}
        </div>
      )}
      <References session={session} label="Belongs to" list={handles} />
      <References session={session} label="Acts on" list={targetsOf(world, id)} />
      {handles.length > 0 && (
        <div class="row">
          <Button session={session} act={showCauses}>
            Which triggers acted on it?
          </Button>
        </div>
      )}
      <EditWarning session={session} />
      {componentsOf(world, id).map((component) => (
        <ComponentCard
          key={`${id} ${component.name}`}
          session={session}
          id={id}
          component={component}
        />
      ))}
      <h2>In the queries of</h2>
      <p class="quiet">{systems.join(', ') || 'no system'}</p>
    </>
  );
}

export function Inspector({ session }: Props): JSX.Element {
  const { world, selectedId: id } = session;
  return (
    <>
      <div class="row">
        {id === undefined ? (
          <p class="grow quiet">The selected entity does not exist at this tick.</p>
        ) : (
          <h3 class="grow">
            {nameOf(world, id)}{' '}
            <span class="quiet">
              #{id}
              {!world.isEnabled(id) && ', switched off'}
            </span>
          </h3>
        )}
        <IconButton
          session={session}
          icon="close"
          title="Deselect"
          act={() => (session.selected = undefined)}
        />
      </div>
      {id !== undefined && <Details session={session} id={id} />}
    </>
  );
}
