import { useEffect, useState } from 'preact/hooks';
import type { Level } from 'tickwork/level';
import { useEditor } from './host.ts';

/** Milliseconds without a change after which the level is tried. */
const PAUSE = 400;

/** What is wrong with the level, asked again a moment after `subject` has changed. */
export function useInspection(
  subject: unknown,
  inspect: (level: Level) => Promise<readonly string[]> | readonly string[],
): readonly string[] {
  const { doc } = useEditor();
  const [errors, setErrors] = useState<readonly string[]>([]);
  useEffect(() => {
    let current = true;
    async function ask(): Promise<void> {
      let found: readonly string[];
      try {
        found = await inspect(doc.toLevel());
      } catch (error) {
        found = [error instanceof Error ? error.message : String(error)];
      }
      if (current) setErrors(found);
    }
    const timer = setTimeout(ask, PAUSE);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [subject]);
  return errors;
}
