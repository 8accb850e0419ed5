import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import type { Services } from '../http/endpoint.ts';
import { Refusal } from '../http/refusal.ts';
import { NAME_LENGTH, TEXT_LENGTH, UNSTORABLE } from '../http/schemas.ts';
import { lockLevel } from '../levels/levels.ts';
import { applyListing } from '../levels/listing.ts';
import { accept, refuse } from './queue.ts';
import type { Claim } from './queue.ts';
import type { Findings, Verdict } from './verdict.ts';

/** Text from inside a level, made fit to store. */
function tidy(text: string, length: number): string {
  return text.trim().slice(0, length).replaceAll(new RegExp(UNSTORABLE, 'gu'), '');
}

async function addLevel(
  { one }: Queries,
  job: Claim,
  { kit, name, description }: Findings,
): Promise<number> {
  const { id } = await one<{ id: number }>(sql`
    INSERT INTO levels (author, kit, name, description)
    VALUES (${job.account}, ${kit}, ${tidy(name, NAME_LENGTH) || 'Untitled'}, ${tidy(description, TEXT_LENGTH)})
    RETURNING id`);
  return id;
}

async function addVersion(
  queries: Queries,
  job: Claim,
  id: number,
  findings: Findings,
  engine: string,
): Promise<number> {
  const { objects, coins, timed, endless, runs } = findings;
  const { version, kit } = await queries.one<{ version: number; kit: string }>(
    sql`UPDATE levels SET version = version + 1 WHERE id = ${id} RETURNING version, kit`,
  );
  if (kit !== findings.kit)
    throw new Refusal(409, `Level ${id} is for the kit ${kit}, not ${findings.kit}.`);
  const seconds = endless ? job.request.goal : Math.min(...runs.map((run) => run.seconds));
  await queries.all(sql`
    INSERT INTO versions (level, version, file, objects, coins, seconds, timed, endless, engine)
    VALUES (${id}, ${version}, ${job.file}, ${objects}, ${coins}, ${seconds}, ${timed}, ${endless}, ${engine})`);
  await applyListing(queries, id, job.request.listing ?? {});
  return version;
}

async function record(
  queries: Queries,
  job: Claim,
  findings: Findings,
  engine: string,
): Promise<void> {
  const id = job.level ?? (await addLevel(queries, job, findings));
  await lockLevel(queries, id);
  const version = job.version ?? (await addVersion(queries, job, id, findings, engine));
  for (const { replay, hash, seconds, points, coins } of findings.runs) {
    await queries.all(sql`
      INSERT INTO runs (level, version, account, replay, hash, seconds, points, coins, beats, engine)
      SELECT level, version, ${job.account}, ${replay}, ${hash}, ${seconds}, ${points}, ${coins},
        NOT endless OR ${seconds} >= seconds, ${engine}
      FROM versions WHERE level = ${id} AND version = ${version}`);
  }
  await queries.all(sql`
    UPDATE levels SET completions = (
      SELECT count(DISTINCT account) FROM runs WHERE level = ${id} AND account <> author AND beats)
    WHERE id = ${id}`);
  // Throwing undoes all the above, so that a job which two checkers held is recorded once.
  if (!(await accept(queries, job, id, version)))
    throw new Refusal(409, 'Another checker has the job.');
}

/** Records a verdict, and what it proves, wholly or not at all. */
export async function settle(
  { database, engine }: Services,
  job: Claim,
  verdict: Verdict,
): Promise<void> {
  try {
    if ('refusal' in verdict) throw new Refusal(400, verdict.refusal);
    await database.transaction((queries) => record(queries, job, verdict.findings, engine));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await refuse(database, job, tidy(error.message, TEXT_LENGTH));
  }
}
