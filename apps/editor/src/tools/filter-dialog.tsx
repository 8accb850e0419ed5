import type { JSX } from 'preact';
import type { Editor } from '../model/editor.ts';
import { filterOf } from '../model/filter.ts';
import type { Filter } from '../model/filter.ts';
import { viewOptions } from '../model/view-options.ts';
import { inWords } from '../model/words.ts';
import { Button, Dialog } from '../ui/index.ts';

/** A filter in a few words. */
export function describeFilter({ kind, type, group, channel }: Filter): string {
  const parts = [
    kind && inWords(kind),
    type && inWords(type),
    group && `Group ${group}`,
    channel && `Channel ${channel}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

/** Sets which objects can be erased, and perhaps selected. */
export function FilterDialog({ editor, close }: { editor: Editor; close(): void }): JSX.Element {
  const filter = filterOf(editor);
  const { kind, type } = filter.value;
  const change = (patch: Filter): void => void (filter.value = { ...filter.value, ...patch });
  const types = [
    ...new Set([...(type ? [type] : []), ...editor.selection.objects.map((object) => object.type)]),
  ];
  const number = (name: 'group' | 'channel'): JSX.Element => (
    <input
      type="number"
      min={1}
      max={9999}
      placeholder="Any"
      defaultValue={filter.peek()[name]}
      onInput={({ currentTarget }) => change({ [name]: currentTarget.valueAsNumber || undefined })}
    />
  );
  const clear = (): void => {
    filter.value = {};
    close();
  };
  const actions = (
    <>
      <Button onClick={clear}>Clear</Button>
      <Button type="submit" kind="primary">
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Filter" width={320} onClose={close} onSubmit={close} actions={actions}>
      <div class="filter stack">
        <p class="muted">Only objects that match can be erased.</p>
        {editor.editing.isSolid && (
          <label>
            Kind
            <select
              value={kind ?? ''}
              onChange={({ currentTarget }) =>
                change({ kind: (currentTarget.value || undefined) as Filter['kind'] })
              }
            >
              <option value="">Any</option>
              <option value="solid">Solid</option>
              <option value="detail">Details</option>
            </select>
          </label>
        )}
        <label title="Select an object first, to filter by its type">
          Type
          <select
            value={type ?? ''}
            onChange={({ currentTarget }) => change({ type: currentTarget.value || undefined })}
          >
            <option value="">Any</option>
            {types.map((name) => (
              <option key={name} value={name}>
                {inWords(name)}
              </option>
            ))}
          </select>
        </label>
        <label>Group{number('group')}</label>
        <label>Channel{number('channel')}</label>
        <label>
          Also when selecting
          <input
            type="checkbox"
            checked={viewOptions.selectFilter.value}
            onChange={({ currentTarget }) =>
              (viewOptions.selectFilter.value = currentTarget.checked)
            }
          />
        </label>
      </div>
    </Dialog>
  );
}
