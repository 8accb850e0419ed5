import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { migrations } from './migrations.ts';
import { migrate, openDatabase } from './open.ts';
import { sql } from './sql.ts';

test('an upgrade keeps the data, is undone whole if it fails, and never goes backwards', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tickwork-'));
  const database = await openDatabase({ folder });
  onTestFinished(() => database.close().then(() => rmSync(folder, { recursive: true })));
  await database.all(sql`INSERT INTO accounts (name, password) VALUES (${"O'Ann"}, '')`);
  const later = [...migrations, "ALTER TABLE accounts ADD motto text DEFAULT 'Onwards'"];

  await expect(migrate(database, [...later, 'nonsense'])).rejects.toThrow('syntax error');
  await migrate(database, later);
  await migrate(database, later);
  expect(await database.all(sql`SELECT name, motto FROM accounts`)).toEqual([
    { name: "O'Ann", motto: 'Onwards' },
  ]);
  await expect(migrate(database)).rejects.toThrow('from a newer Tickwork');
}, 300_000);
