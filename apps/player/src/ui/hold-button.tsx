import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface HoldButtonProps {
  readonly label: string;
  readonly class: string;
  /** A finger that slides on to it presses it. */
  readonly slides?: boolean;
  readonly children: ComponentChildren;
  onPress(): void;
  onRelease?(): void;
}

function refuse(event: Event): void {
  event.preventDefault();
}

function isButtonKey({ code, repeat }: KeyboardEvent): boolean {
  return !repeat && (code === 'Space' || code === 'Enter');
}

/**
 * A button for the middle of a run. It acts as it goes down, works while other fingers are on the
 * screen, which a click does not, and leaves the keyboard with the game.
 */
export function HoldButton(props: HoldButtonProps): JSX.Element {
  const [held, setHeld] = useState(false);
  const letGo = useRef<(() => void) | undefined>(undefined);
  const press = (): void => {
    letGo.current = props.onRelease;
    setHeld(true);
    props.onPress();
  };
  const release = (): void => {
    letGo.current?.();
    letGo.current = undefined;
    setHeld(false);
  };
  useLayoutEffect(() => () => letGo.current?.(), []);

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    // A finger is tied to the element that it lands on. Freed, it can slide to the next button.
    (event.target as Element).releasePointerCapture(event.pointerId);
    press();
  };
  const onPointerEnter = ({ pointerType }: PointerEvent): void => {
    if (props.slides && pointerType === 'touch') press();
  };
  return (
    <button
      type="button"
      class={props.class}
      aria-label={props.label}
      data-held={held || undefined}
      onPointerDown={onPointerDown}
      onPointerEnter={onPointerEnter}
      onPointerUp={release}
      onPointerLeave={release}
      onPointerCancel={release}
      onKeyDown={(event) => isButtonKey(event) && press()}
      onKeyUp={(event) => isButtonKey(event) && release()}
      onBlur={release}
      onMouseDown={refuse}
      onContextMenu={refuse}
    >
      {props.children}
    </button>
  );
}
