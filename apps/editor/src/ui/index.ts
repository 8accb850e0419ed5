export { Button, CommandButton } from './buttons.tsx';
export { askText, confirm, Dialog, showDialog } from './dialog.tsx';
export { Icon } from './icon.tsx';
export { showMenu } from './menu.tsx';
export type { MenuItem, MenuItems } from './menu.tsx';
export { Section } from './section.tsx';
export { Thumbnail } from './thumbnail.tsx';
export { reportError, toast } from './toasts.ts';
