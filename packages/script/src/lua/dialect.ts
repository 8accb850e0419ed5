/** Rewrites the source of older Luas as Lua 5.4, keeping every line where it was. */

const TOKEN = new RegExp(
  [
    /(?<comment>--(?:\[(?<a>=*)\[[^]*?(?:\]\k<a>\]|$)|[^\r\n]*))/,
    /\[(?<b>=*)\[[^]*?(?:\]\k<b>\]|$)/,
    /[A-Za-z_]\w*/,
    /\.\.\.?/,
    /0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*/,
    /\S/,
  ]
    .map((each) => each.source)
    .join('|'),
  'g',
);
const ESCAPE = /\\(?:([abfnrtvz\\"'\d\r\n]|x[\da-fA-F]{2}|u\{[\da-fA-F]+\})|([^]))/g;
const INTEGER = /^(?:\d+|0[xX][\da-fA-F]+)$/;
const STARTS_NAME = /^[A-Za-z_]/;
const BEFORE_OPERAND =
  /^(?:[-+*/^=<>~,;({[]|\.\.|and|or|not|if|elseif|then|else|do|while|until|repeat|return|in)$/;
const UPVALUE_STATEMENT = /^%[\w.:]+(?:\[[^\]]*\])*\s*(?:[({"']|=[^=])/;

interface Token {
  text: string;
  readonly start: number;
  readonly end: number;
}

interface Block {
  readonly opener: string;
  /** The bracket that ends the parameters of a function that takes `...`. */
  variadic?: Token;
  usesArg?: boolean;
  usesDots?: boolean;
  /** The `in` of a loop whose `do` is still to come. */
  openLoop?: Token;
}

function endOfString(source: string, start: number): number {
  let at = start + 1;
  while (at < source.length && source[at] !== source[start]) at += source[at] === '\\' ? 2 : 1;
  return at + 1;
}

function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(source); found; found = TOKEN.exec(source)) {
    if (found.groups?.comment) continue;
    const start = found.index;
    if (found[0] === '"' || found[0] === "'") TOKEN.lastIndex = endOfString(source, start);
    tokens.push({ text: source.slice(start, TOKEN.lastIndex), start, end: TOKEN.lastIndex });
  }
  return tokens;
}

/** Gives a variadic function its `arg` table, and with `lua4` lets a loop walk a bare table. */
function rewriteBlocks(tokens: readonly Token[], lua4: boolean): void {
  const blocks: Block[] = [{ opener: 'chunk' }];
  const functions: Block[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const { text } = token;
    const block = blocks[blocks.length - 1];
    if (text === 'function') {
      while (i < tokens.length - 1 && tokens[i].text !== ')') i++;
      const variadic = tokens[i - 1]?.text === '...' ? tokens[i] : undefined;
      blocks.push({ opener: text, variadic });
      if (variadic) functions.push(blocks[blocks.length - 1]);
    } else if (text === 'do' || text === 'if' || text === 'repeat') {
      if (text === 'do' && block.openLoop) {
        block.openLoop.text = 'in __each(';
        token.text = ') do';
        block.openLoop = undefined;
      }
      blocks.push({ opener: text });
    } else if ((text === 'end' || text === 'until') && blocks.length > 1) {
      blocks.pop();
      if (!block.variadic) continue;
      functions.pop();
      if (block.usesArg && !block.usesDots) block.variadic.text = ') local arg = __pack(...);';
    } else if (text === 'in' && lua4) block.openLoop = token;
    else if (functions.length > 0) {
      if (text === 'arg') functions[functions.length - 1].usesArg = true;
      else if (text === '...') functions[functions.length - 1].usesDots = true;
    }
  }
}

function isUpvalueMark(source: string, token: Token, previous: Token | undefined): boolean {
  if (!STARTS_NAME.test(source[token.end] ?? '')) return false;
  if (!previous || BEFORE_OPERAND.test(source.slice(previous.start, previous.end))) return true;
  // After a value it is a remainder, unless it begins a statement.
  const gap = source.slice(previous.end, token.start);
  const ahead = source.slice(token.start, token.start + 80);
  return /[\r\n]/.test(gap) || (gap !== '' && UPVALUE_STATEMENT.test(ahead));
}

export function modernise(original: string, lua4 = false): string {
  const source = original.replace(/^\uFEFF/, '').replace(/^#!/, '--');
  const tokens = tokenise(source);
  rewriteBlocks(tokens, lua4);
  let result = lua4 ? '__lua4();' : '';
  let copied = 0;
  tokens.forEach((token, i) => {
    let { text } = token;
    // Older Luas have only floats, which neither wrap around nor refuse `% 0`.
    if (INTEGER.test(text)) text += '.0';
    else if (text[0] === '"' || text[0] === "'") {
      text = text.replace(ESCAPE, (whole, known, unknown) => (known ? whole : unknown));
    } else if (text === 'goto' && !STARTS_NAME.test(tokens[i + 1]?.text ?? '')) text = 'goto_';
    else if (text === '%' && lua4 && isUpvalueMark(source, token, tokens[i - 1])) text = ' ';
    else if (lua4 && text === '.' && /^(true|false)$/.test(tokens[i + 1]?.text ?? '')) {
      // These were not yet keywords.
      text = '[';
      tokens[i + 1].text = ` [[${tokens[i + 1].text}]] ]`;
    }
    result += source.slice(copied, token.start) + text;
    copied = token.end;
  });
  return result + source.slice(copied);
}
