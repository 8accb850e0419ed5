// Requests as a component sees them: on their way, failed or answered.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Connection, LevelDetails, Page } from 'tickwork/sharing';
import type { Player } from '../player.ts';
import { Button } from '../ui/parts.tsx';

export interface OnlineProps extends Connection {
  readonly player: Player;
}

export interface LevelProps extends OnlineProps {
  readonly level: LevelDetails;
  onChange(level: LevelDetails): void;
}

export interface Asked<T> {
  readonly answer: T | undefined;
  readonly error: string | undefined;
  set(answer: T): void;
  again(): void;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Asks whenever one of `inputs` changes. The last answer stays until the next one comes. */
export function useAsked<T>(ask: () => Promise<T>, inputs: readonly unknown[]): Asked<T> {
  const [state, setState] = useState<{ answer?: T; error?: string }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    ask().then(
      (answer) => wanted && setState({ answer }),
      (error: unknown) => wanted && setState({ error: messageOf(error) }),
    );
    return () => void (wanted = false);
  }, [...inputs, round]);
  const { answer, error } = state;
  return {
    answer,
    error,
    set: (next) => setState({ answer: next }),
    again: () => setRound((n) => n + 1),
  };
}

interface AnswerProps<T> {
  readonly of: Asked<T>;
  children(answer: T): ComponentChildren;
}

export function Answer<T>({ of: { answer, error, again }, children }: AnswerProps<T>): JSX.Element {
  if (answer !== undefined) return <>{children(answer)}</>;
  if (error === undefined) return <p class="message">Loading…</p>;
  return (
    <div class="empty" role="alert">
      <p>{error}</p>
      <Button icon="restart" onClick={again}>
        Try again
      </Button>
    </div>
  );
}

interface Deed {
  readonly busy: boolean;
  /** Why the last one failed, ready to show. */
  readonly trouble: JSX.Element | false;
  run(job: () => Promise<unknown>): void;
}

/** For requests that a user sets off, one at a time. */
export function useDeed(): Deed {
  const [{ busy, error }, setState] = useState({ busy: false, error: '' });
  return {
    busy,
    trouble: error !== '' && (
      <p class="wrong" role="alert">
        {error}
      </p>
    ),
    run(job) {
      if (busy) return;
      setState({ busy: true, error: '' });
      job().then(
        () => setState({ busy: false, error: '' }),
        (cause: unknown) => setState({ busy: false, error: messageOf(cause) }),
      );
    },
  };
}

interface MoreProps<T> {
  readonly of: Asked<Page<T>>;
  ask(after: string): Promise<Page<T>>;
}

/** Adds the next page to a list. */
export function More<T>({ of: { answer, set }, ask }: MoreProps<T>): JSX.Element | null {
  const { run, trouble } = useDeed();
  if (!answer?.next) return null;
  const { items, next } = answer;
  const extend = async (): Promise<void> => {
    const page = await ask(next);
    set({ items: [...items, ...page.items], next: page.next });
  };
  return (
    <div class="actions">
      <Button onClick={() => run(extend)}>Show more</Button>
      {trouble}
    </div>
  );
}

/** The `onSubmit` of a form, given what was typed in it and the button that sent it. */
export function submitting(
  act: (typed: Record<string, string>, form: HTMLFormElement) => void,
): (event: SubmitEvent) => void {
  return (event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    act(Object.fromEntries(new FormData(form, event.submitter)) as Record<string, string>, form);
  };
}
