/** A level's files, by path. */
export type Files = Readonly<Record<string, string>>;

const LONGEST_PATH = 200;

/** Such a file is kept in base64, and is not for typing in. */
export function isBinary(path: string): boolean {
  return path.endsWith('.base64');
}

/** What is wrong with a path for a new file, if anything. */
export function pathProblem(files: Files, path: string): string | undefined {
  if (path === '') return 'Give it a name, such as main.lua.';
  if (Object.hasOwn(files, path)) return `There is a ${path} already.`;
  if (path.length > LONGEST_PATH) return `A name has at most ${LONGEST_PATH} letters.`;
  const odd = path.split('/').some((part) => /^(\.{0,2}|__proto__)$|[\\:\p{Cc}]/u.test(part));
  return odd ? 'Use a plain name, or folders and a name with / between them.' : undefined;
}

/** The file keeps its place in the list. */
export function renameFile(files: Files, from: string, to: string): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path === from ? to : path, text]),
  );
}

/** The file and line that a script's error names first, as in `main.lua:12: …`. */
export function placeOfError(
  files: Files,
  error: string,
): { path: string; line: number } | undefined {
  const places = Object.keys(files).flatMap((path) => {
    const at = error.indexOf(path);
    const line = /^(?:"\])?(?::|,? line )(\d+)/.exec(error.slice(at + path.length))?.[1];
    return at < 0 ? [] : [{ path, at, line: Number(line ?? 1) }];
  });
  const [first] = places.toSorted((a, b) => a.at - b.at || b.path.length - a.path.length);
  return first && { path: first.path, line: first.line };
}

/** The one stretch that has to be replaced to turn a text into another. */
export function differenceOf(
  old: string,
  next: string,
): { from: number; to: number; insert: string } | undefined {
  if (old === next) return undefined;
  const shorter = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === next[head]) head++;
  while (tail < shorter - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) };
}
