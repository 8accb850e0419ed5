import { gzipSync } from 'node:zlib';
import { dash } from '../index.ts';

export const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

export const pack = (text, compress = gzipSync) => compress(text).toString('base64url');

export function levelsIn(content, name = 'file') {
  return dash.findLevels({ name, bytes: bytesOf(content) });
}

export async function importLevel(content, name) {
  return levelsIn(content, name)[0].read();
}

export function exportLevel(level, extension) {
  return dash.exporters.find((exporter) => exporter.extension === extension).write(level);
}

/** Each record of a level string as the game sees it: where a key is repeated, the last counts. */
export function recordsOf(levelString) {
  return levelString
    .split(';')
    .filter((record) => record !== '')
    .map((record) => {
      const parts = record.split(',');
      const pairs = {};
      for (let i = 0; i < parts.length; i += 2) pairs[parts[i]] = parts[i + 1];
      return pairs;
    });
}
