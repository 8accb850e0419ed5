import type { JSX } from 'preact';

const PATHS = {
  play: 'M8 5.5v13l11-6.5z',
  pause: 'M8.5 5.5v13M15.5 5.5v13',
  restart: 'M5 12a7 7 0 1 0 2.3-5.2L5 9M5 4.5V9h4.5',
  watch: 'M2.5 12Q6 5.5 12 5.5T21.5 12Q18 18.5 12 18.5T2.5 12M12 9.5a2.5 2.5 0 1 0 .01 0',
  open: 'M3.5 18.5v-13h6l2 2.5h9v10.5z',
  save: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 19.5h14',
  warning: 'M12 4 3 19.5h18zM12 10.5v4M12 17h.01',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
