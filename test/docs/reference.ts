// Turns field descriptions into the reference pages.
import { defaultOf, describeField } from 'tickwork';

const NOTICE =
  '<!-- Written by `npm run docs` from the descriptions in the source. Do not edit. -->';

const code = (text) => `\`${text}\``;

function typeOf(field) {
  if (field.type === 'enum') {
    return field.options.includes('bounceInOut')
      ? '[easing](sliders.md#easing)'
      : field.options.map(code).join(', ');
  }
  if (field.type === 'list') return `list of ${typeOf(describeField(field.of))}`;
  if (field.refers) return `${field.refers} id`;
  const { min, max } = field;
  const range =
    min === undefined
      ? max !== undefined && `up to ${max}`
      : `from ${min}${max === undefined ? '' : ` to ${max}`}`;
  return [field.type, field.unit, range].filter(Boolean).join(', ');
}

function rowsOf(fields, prefix = '') {
  return Object.entries(fields).flatMap(([name, spec]) => {
    const field = describeField(spec);
    const inner = field.type === 'list' ? describeField(field.of) : field;
    const plain = !['list', 'record', 'entity'].includes(field.type);
    const fallback = plain ? code(JSON.stringify(defaultOf(field))) : '';
    const doc = (field.doc ?? '').replaceAll('|', '\\|');
    const row = `| ${code(prefix + name)} | ${typeOf(field)} | ${fallback} | ${doc} |`;
    const path = `${prefix}${name}${field.type === 'list' ? '[]' : ''}.`;
    return [row, ...(inner.type === 'record' ? rowsOf(inner.fields, path) : [])];
  });
}

export function fieldTable(fields) {
  const rows = rowsOf(fields);
  return rows.length === 0
    ? ''
    : ['| Field | Type | Default | Meaning |', '| - | - | - | - |', ...rows].join('\n');
}

export function section(level, { name, doc, fields }, note = '') {
  return [
    `${'#'.repeat(level)} ${name}`,
    [doc, note].filter(Boolean).join(' '),
    fieldTable(fields),
  ];
}

export function contents(entries) {
  return entries.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · ');
}

export function page(title, ...blocks) {
  return `${[NOTICE, `# ${title}`, ...blocks.flat(Infinity)].filter(Boolean).join('\n\n')}\n`;
}
