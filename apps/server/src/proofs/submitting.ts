import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Job, Proof, Upload } from 'tickwork/sharing';
import type { Caller } from '../accounts/tokens.ts';
import { sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import type { Services } from '../http/endpoint.ts';
import { Refusal } from '../http/refusal.ts';
import * as schemas from '../http/schemas.ts';
import { openLevel, ownLevel } from '../levels/levels.ts';
import { seal } from '../levels/listing.ts';
import { PENDING } from './queue.ts';
import type { JobRequest } from './queue.ts';

const compress = promisify(gzip);
const JOB = sql`id, state, progress, message, level, version`;

interface Submission {
  readonly level?: number | undefined;
  readonly version?: number;
  readonly file?: string;
  readonly proofs: readonly Proof[];
  readonly request: JobRequest;
}

/** Once this has returned, the job is in the database, and outlives this process. */
async function enqueue(call: Services & { caller: Caller }, submission: Submission): Promise<Job> {
  const { database, limits, caller } = call;
  const { level, version, file, proofs, request } = submission;
  if (proofs.length > limits.proofs)
    throw new Refusal(400, `That is over ${limits.proofs} proofs, which is the limit.`);
  const packedFile = file === undefined ? undefined : await compress(file);
  const packedProofs = await compress(JSON.stringify(proofs));
  const job = await database.first<Job>(sql`
    INSERT INTO jobs (account, level, version, file, proofs, request)
    SELECT ${caller.id}, ${level}, ${version}, ${packedFile}, ${packedProofs}, ${JSON.stringify(request)}::text::jsonb
    WHERE (SELECT count(*) FROM jobs WHERE account = ${caller.id} AND ${PENDING}) < ${limits.waitingJobs}
    RETURNING ${JOB}`);
  if (!job)
    throw new Refusal(
      429,
      `${limits.waitingJobs} of yours are waiting to be checked. Let one finish first.`,
    );
  call.wake();
  return job;
}

async function submissionOf(
  { level, proofs, goal, ...listing }: Upload,
  id?: number,
): Promise<Submission> {
  return { level: id, file: level, proofs, request: { goal, listing: await seal(listing) } };
}

const publish = endpoint({
  method: 'post',
  path: '/levels',
  summary: 'Offer a new level, with its proofs',
  access: 'player',
  upload: 'uploads',
  body: schemas.upload,
  result: schemas.job,
  status: 202,
  run: async (call) => enqueue(call, await submissionOf(call.body)),
});

const update = endpoint({
  method: 'post',
  path: '/levels/{id}/versions',
  summary: 'Offer a new version of your level, with its proofs. It keeps its name.',
  access: 'player',
  upload: 'uploads',
  params: schemas.byId,
  body: schemas.upload,
  result: schemas.job,
  status: 202,
  async run(call) {
    const { id } = await ownLevel(call, call.params.id);
    return enqueue(call, await submissionOf(call.body, id));
  },
});

const submitRun = endpoint({
  method: 'post',
  path: '/levels/{id}/runs',
  summary: "Offer a run of a level's latest version for its leaderboards",
  access: 'player',
  upload: 'runs',
  params: schemas.byId,
  body: schemas.proof.extend({ version: schemas.id }),
  result: schemas.job,
  status: 202,
  async run(call) {
    const level = await openLevel(call, call.params.id);
    const { version, ...proof } = call.body;
    if (version !== level.version) {
      throw new Refusal(
        409,
        `The run is of version ${version}, and the level is now at version ${level.version}.`,
      );
    }
    return enqueue(call, { level: level.id, version, proofs: [proof], request: {} });
  },
});

const job = endpoint({
  method: 'get',
  path: '/jobs/{id}',
  summary: 'See how the checking of your upload or run is going',
  access: 'player',
  params: schemas.byId,
  result: schemas.job,
  async run({ database, caller, params }) {
    const found = await database.first<Job>(
      sql`SELECT ${JOB} FROM jobs WHERE id = ${params.id} AND account = ${caller.id}`,
    );
    if (found) return found;
    throw new Refusal(
      404,
      `You have no job ${params.id}. One is forgotten after a week, or with its level.`,
    );
  },
});

export const submitting = [publish, update, submitRun, job];
