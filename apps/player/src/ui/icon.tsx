import type { JSX } from 'preact';

const PATHS = {
  play: 'M8 5.5v13l11-6.5z',
  pause: 'M8.5 5.5v13M15.5 5.5v13',
  restart: 'M5 12a7 7 0 1 0 2.3-5.2L5 9M5 4.5V9h4.5',
  watch: 'M2.5 12Q6 5.5 12 5.5T21.5 12Q18 18.5 12 18.5T2.5 12M12 9.5a2.5 2.5 0 1 0 .01 0',
  open: 'M3.5 18.5v-13h6l2 2.5h9v10.5z',
  save: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 19.5h14',
  home: 'M4 11.5 12 4.5l8 7M6 10v9.5h4.5v-5h3v5H18V10',
  settings:
    'M4 7h8M17 7h3M4 17h3M12 17h8M14.5 4.5a2.5 2.5 0 1 0 .01 0M9.5 14.5a2.5 2.5 0 1 0 .01 0',
  expand: 'M4.5 9V4.5H9M15 4.5h4.5V9M19.5 15v4.5H15M9 19.5H4.5V15',
  shrink: 'M4.5 9H9V4.5M15 4.5V9h4.5M19.5 15H15v4.5M9 19.5V15H4.5',
  checkpoint: 'M12 3.5 18 12l-6 8.5L6 12z',
  noCheckpoint: 'M12 3.5 18 12l-6 8.5L6 12zM4.5 19.5l15-15',
  rewind: 'M11.5 7v10L4 12zM20 7v10l-7.5-5z',
  arrow: 'M5.5 15.5 12 8.5l6.5 7',
  bin: 'M5 7h14M10 7V4.5h4V7M7 7l.8 12.5h8.4L17 7',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  close: 'm7 7 10 10M17 7 7 17',
  menu: 'M5 7h14M5 12h14M5 17h14',
  plus: 'M12 6v12M6 12h12',
  globe: 'M12 3.5a8.5 8.5 0 1 0 .01 0M3.5 12h17M12 3.5c-5 5-5 12 0 17 5-5 5-12 0-17',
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
