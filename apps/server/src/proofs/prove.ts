import { gunzipSync, gzipSync } from 'node:zlib';
import { FileError, math, readReplay, TickworkError, writeReplay } from 'tickwork';
import type { Change } from 'tickwork';
import { kits } from 'tickwork/kits';
import { checkLevel, judgeRun, readLevel } from 'tickwork/level';
import type { Kit, Level } from 'tickwork/level';
import type { Proof } from 'tickwork/sharing';
import type { Limits } from '../limits.ts';
import type { Assignment, Findings, ProvenRun } from './verdict.ts';

const MOST_POINTS = 2 ** 31 - 1;

type Pulse = (fraction: number) => void;

async function openUpload(file: Uint8Array, limits: Limits): Promise<{ kit: Kit; level: Level }> {
  const level = readLevel(gunzipSync(file).toString());
  if (level.objects.length > limits.objects) {
    throw new FileError(`The level has over ${limits.objects} objects, which is the limit here.`);
  }
  const kit = await kits.find(({ name }) => name === level.kit)?.load();
  if (!kit)
    throw new FileError(`This server has no kit ${JSON.stringify(level.kit.slice(0, 40))}.`);
  checkLevel(level, kit);
  return { kit, level };
}

async function simulate(
  kit: Kit,
  level: Level,
  proof: Proof,
  limits: Limits,
  progress: Pulse,
): Promise<ProvenRun> {
  const replay = readReplay(proof.replay);
  if (replay.ticks > limits.replaySeconds * kit.tickRate) {
    throw new FileError(`The run is longer than ${limits.replaySeconds} s, which is the limit.`);
  }
  const verdict = await judgeRun(kit, level, replay, { ranked: true, progress });
  if (!verdict.beaten) throw new FileError(verdict.reason);
  const { ticks, hash, seconds, coins } = verdict;
  if (hash !== proof.hash) {
    throw new FileError(
      'The run ends otherwise than it says, so it is of another level or version, or from another release of Tickwork.',
    );
  }
  // Only what was judged is kept.
  const played = ([tick]: Change<unknown>): boolean => tick < ticks;
  const { inputs, tuning } = replay;
  const kept = { ...replay, ticks, inputs: inputs.filter(played), tuning: tuning.filter(played) };
  const points = math.clamp(Math.trunc(verdict.points) || 0, -MOST_POINTS, MOST_POINTS);
  return { replay: gzipSync(writeReplay(kept)), hash, seconds, points, coins };
}

function checkBeaten({ runs, coins, endless }: Findings, goal: number | undefined): void {
  if (endless && goal === undefined)
    throw new FileError('The level is endless, so it needs a goal in seconds.');
  const shortest = Math.min(...runs.map(({ seconds }) => seconds));
  if (endless && goal !== undefined && shortest < goal) {
    throw new FileError(`A replay lasts ${shortest.toFixed(2)} s, and the goal is ${goal} s.`);
  }
  const collected = new Set(runs.flatMap((run) => run.coins)).size;
  if (collected < coins)
    throw new FileError(`The replays collect ${collected} of the level's ${coins} coins.`);
}

/** Plays every proof on the level. Throws a `TickworkError` that says why, if they prove nothing. */
export async function prove(assignment: Assignment, pulse: Pulse): Promise<Findings> {
  const { limits } = assignment;
  const { kit, level } = await openUpload(assignment.file, limits);
  const proofs: Proof[] = JSON.parse(gunzipSync(assignment.proofs).toString());
  const runs: ProvenRun[] = [];
  for (const [index, proof] of proofs.entries()) {
    try {
      runs.push(
        await simulate(kit, level, proof, limits, (part) => pulse((index + part) / proofs.length)),
      );
    } catch (error) {
      if (!(error instanceof TickworkError) || proofs.length === 1) throw error;
      throw new FileError(`Replay ${index + 1}: ${error.message}`);
    }
  }
  const findings = {
    kit: kit.name,
    name: level.name,
    description: level.description ?? '',
    objects: level.objects.length,
    coins: kit.coins?.countIn(level) ?? 0,
    timed: kit.isTimed?.(level) ?? false,
    endless: kit.survived !== undefined,
    runs,
  };
  if (assignment.isUpload) checkBeaten(findings, assignment.goal);
  return findings;
}
