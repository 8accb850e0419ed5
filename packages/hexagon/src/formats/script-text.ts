/** What can be told of Lua scripts without running them. */

const STRING_OR_COMMENT =
  /--\[(=*)\[[^]*?(?:\]\1\]|$)|--.*|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?/g;

/** The end of a string that names a script, even inside a string that is to be evaluated. */
const SCRIPT_NAME = /["'[]([^"'[\]\n]{0,260}\.lua)\\?["'\]]/gi;

/** A script without its comments. */
export function codeOf(source: string): string {
  return source.replace(STRING_OR_COMMENT, (found) => (found.startsWith('--') ? ' ' : found));
}

/** Those of some paths that a script may run. A name that is put together may match many. */
export function scriptsNamedIn(source: string, paths: readonly string[]): string[] {
  const names = new Set([...codeOf(source).matchAll(SCRIPT_NAME)].map(([, name]) => name));
  const endingIn = (end: string): string[] =>
    paths.filter((path) => path.toLowerCase().endsWith(end));
  return [...names].flatMap((name) => {
    const known = name.toLowerCase().replace(/[\\/]+/g, '/');
    const end = known.replace(/^.*(%\d*\w|\.\/)/, '');
    const whole = endingIn(`/${end}`);
    return whole.length > 0 ? whole : endingIn(end);
  });
}
