import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { BindingParams } from 'tweakpane';
import { formatValue } from '../format.ts';
import { StrictPane } from './pane.ts';
import type { Props } from './parts.tsx';

/** One value that can be seen and changed. */
export interface Control {
  /** Names it in full. The controls are made anew when a name or their settings change. */
  readonly name: string;
  readonly label: string;
  readonly doc?: string;
  readonly value: number | boolean | string;
  readonly params?: BindingParams;
  /** Marks it as differing from its default. */
  readonly changed?: boolean;
  /** Without it, the value cannot be changed. */
  set?(value: unknown): void;
}

/** A drag along a slider gives more digits than anyone meant. */
function tidy(value: unknown, params: BindingParams | undefined): unknown {
  const isSlider =
    params && 'min' in params && params.min !== undefined && params.max !== undefined;
  return isSlider ? Number(formatValue(value)) : value;
}

/** Tweakpane controls that follow their values. */
export function Controls({
  session,
  list,
}: Props & { readonly list: readonly Control[] }): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const latest = useRef(list);
  const update = useRef(() => {});
  latest.current = list;
  const shape = JSON.stringify(list.map(({ name, params, set }) => [name, params, !set]));

  useLayoutEffect(() => {
    const pane = new StrictPane({ container: container.current as HTMLElement });
    // Tweakpane also reports a change when it is only told of a new value.
    let updating = false;
    const updates = list.map(({ name, label, doc, value, params, set }, index) => {
      const shown = { value };
      const format = typeof value === 'number' ? { format: formatValue } : {};
      const binding = pane.addBinding(shown, 'value', {
        label,
        disabled: !set,
        ...format,
        ...params,
      });
      const input = binding.element.querySelector<HTMLElement>('input, select');
      input?.setAttribute('aria-label', name);
      binding.element.title = doc ? `${name}: ${doc}` : name;
      binding.on('change', (event) => {
        if (!updating) session.act(() => latest.current[index].set?.(tidy(event.value, params)));
        if (input?.matches('select')) input.blur();
      });
      // Enter hands the keys back to the game, and lets the field follow its value again.
      input?.addEventListener('keydown', ({ key }) => key === 'Enter' && input.blur());
      return () => {
        const now = latest.current[index];
        binding.element.classList.toggle('changed', now.changed === true);
        if (Object.is(shown.value, now.value) || input?.matches('[type=text]:focus')) return;
        shown.value = now.value;
        binding.refresh();
      };
    });
    update.current = () => {
      updating = true;
      for (const each of updates) each();
      updating = false;
    };
    return () => pane.dispose();
  }, [shape]);
  useLayoutEffect(() => update.current());

  return <div class="controls" ref={container} />;
}
