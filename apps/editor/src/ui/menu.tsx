import { signal } from '@preact/signals';
import { Check } from 'lucide';
import type { IconNode } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './icon.tsx';
import { showKeys } from './keys.ts';

/** One line of a menu. */
export interface MenuItem {
  readonly title: string;
  readonly icon?: IconNode;
  readonly keys?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  run(): void;
}

/** Items, and the lines between them. */
export type MenuItems = readonly (MenuItem | 'line')[];

interface OpenMenu {
  readonly items: MenuItems;
  readonly x: number;
  readonly y: number;
  readonly owner?: Element;
}

/** The menu on show. */
export const openMenu = signal<OpenMenu | undefined>(undefined);

/** Opens a menu under an element, or at the pointer. Asked again for the same element, it closes. */
export function showMenu(items: MenuItems, at: Element | MouseEvent): void {
  if (at instanceof Element) {
    const { left, bottom } = at.getBoundingClientRect();
    openMenu.value =
      openMenu.peek()?.owner === at ? undefined : { items, x: left, y: bottom + 4, owner: at };
  } else openMenu.value = { items, x: at.clientX, y: at.clientY };
}

const close = (): void => void (openMenu.value = undefined);

function steer(event: KeyboardEvent): void {
  event.stopPropagation();
  if (event.key === 'Escape' || event.key === 'Tab') return close();
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const items = [
    ...(event.currentTarget as Element).querySelectorAll<HTMLElement>('button:enabled'),
  ];
  const at = items.indexOf(document.activeElement as HTMLElement);
  items.at(at < 0 ? Math.min(step, 0) : (at + step) % items.length)?.focus();
}

/** Shows the open menu, kept within the window. */
export function Menu({ menu }: { menu: OpenMenu }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const list = element.current as HTMLDivElement;
    list.style.left = `${Math.max(4, Math.min(menu.x, innerWidth - list.offsetWidth - 4))}px`;
    list.style.top = `${Math.max(4, Math.min(menu.y, innerHeight - list.offsetHeight - 4))}px`;
    list.focus();
    const leave = ({ target }: PointerEvent): void => {
      if (![list, menu.owner].some((part) => part?.contains(target as Node))) close();
    };
    addEventListener('pointerdown', leave, true);
    return () => removeEventListener('pointerdown', leave, true);
  }, [menu]);
  return (
    <div
      ref={element}
      class="menu"
      role="menu"
      tabIndex={-1}
      onKeyDown={steer}
      onContextMenu={(event) => event.preventDefault()}
    >
      {menu.items.map((item) => (item === 'line' ? <hr /> : <Item item={item} />))}
    </div>
  );
}

function Item({ item }: { item: MenuItem }): JSX.Element {
  const { title, keys, checked, disabled } = item;
  const icon = checked === undefined ? item.icon : checked && Check;
  const choose = (): void => {
    close();
    item.run();
  };
  return (
    <button
      type="button"
      role={checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked={checked}
      aria-label={title}
      disabled={disabled}
      onClick={choose}
    >
      <span>{icon && <Icon of={icon} size={14} />}</span>
      {title}
      {keys && <kbd>{showKeys(keys)}</kbd>}
    </button>
  );
}
