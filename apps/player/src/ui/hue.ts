/** Each name has a colour of its own, which makes its card easy to find again. */
export function hueOf(name: string): number {
  let sum = 0;
  for (const letter of name.slice(0, 64)) sum = (sum * 31 + letter.charCodeAt(0)) % 199;
  // From teal through violet to red: the yellows turn to mud when they are this dark.
  return 185 + sum;
}
