const MEGABYTE = 1024 * 1024;

/** What the server takes. Each is well above what real levels and people need. */
export const defaultLimits = {
  /** Of a request that carries a level or a replay, and of any other. */
  uploadBytes: 64 * MEGABYTE,
  requestBytes: 64 * 1024,
  objects: 500_000,
  proofs: 10,
  /** Of play in one replay. */
  replaySeconds: 3600,
  /** Of real time, and of memory, to check one upload or run. */
  checkSeconds: 120,
  checkMegabytes: 1024,
  /** Seconds of silence after which a job's checker counts as dead, and another takes over. */
  leaseSeconds: 15,
  /** Uploads and runs of one account that wait to be checked. */
  waitingJobs: 5,
  /** The rest are counts an hour. Signing up and in are counted by network address. */
  signUps: 20,
  signIns: 60,
  /** For one account, or for one level's copy password by one account. */
  wrongPasswords: 10,
  uploads: 30,
  runs: 240,
  comments: 60,
};

export type Limits = Readonly<typeof defaultLimits>;
