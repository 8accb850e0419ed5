/** Step n takes version n to version n + 1. To change the schema, add a step: never edit one. */
export const migrations: readonly string[] = [
  `
  -- Times are milliseconds since 1970, by the database's clock, which all instances share.
  CREATE FUNCTION now_ms() RETURNS float8 LANGUAGE sql
    AS 'SELECT floor(extract(epoch FROM clock_timestamp()) * 1000)::float8';

  CREATE TABLE accounts (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    name text NOT NULL,
    password text NOT NULL,
    role text NOT NULL DEFAULT 'player' CHECK (role IN ('player', 'moderator', 'admin')),
    created float8 NOT NULL DEFAULT now_ms()
  );
  CREATE UNIQUE INDEX ON accounts (lower(name));

  CREATE TABLE tokens (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    account int NOT NULL REFERENCES accounts ON DELETE CASCADE,
    digest text NOT NULL UNIQUE,
    created float8 NOT NULL DEFAULT now_ms()
  );
  CREATE INDEX ON tokens (account);

  -- Two accounts are friends when each has a row for the other.
  CREATE TABLE friend_requests (
    asker int REFERENCES accounts ON DELETE CASCADE,
    asked int REFERENCES accounts ON DELETE CASCADE,
    PRIMARY KEY (asker, asked)
  );
  CREATE INDEX ON friend_requests (asked);

  CREATE TABLE levels (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    author int NOT NULL REFERENCES accounts ON DELETE CASCADE,
    kit text NOT NULL,
    name text NOT NULL,
    description text NOT NULL,
    words tsvector NOT NULL DEFAULT '',
    version int NOT NULL DEFAULT 0,
    audience text NOT NULL DEFAULT 'public' CHECK (audience IN ('public', 'unlisted', 'friends')),
    copyable bool NOT NULL DEFAULT false,
    copy_password text,
    requested_stars int NOT NULL DEFAULT 0,
    -- The rating. Its tier is 0 without one, and is also the author's creator points.
    stars int NOT NULL DEFAULT 0,
    tier int NOT NULL DEFAULT 0,
    coins_count bool NOT NULL DEFAULT false,
    -- Kept up to date from votes and runs, so that a search can go by them.
    difficulty int NOT NULL DEFAULT 0,
    demon int NOT NULL DEFAULT 0,
    completions int NOT NULL DEFAULT 0
  );
  CREATE INDEX ON levels USING gin (words);
  CREATE INDEX ON levels (author, id);
  CREATE INDEX ON levels (completions, id);
  CREATE INDEX ON levels (tier, id) WHERE tier > 0;

  CREATE TABLE versions (
    level int REFERENCES levels ON DELETE CASCADE,
    version int,
    file bytea NOT NULL, -- gzip
    objects int NOT NULL,
    coins int NOT NULL,
    seconds float8 NOT NULL,
    timed bool NOT NULL,
    endless bool NOT NULL,
    engine text NOT NULL,
    created float8 NOT NULL DEFAULT now_ms(),
    PRIMARY KEY (level, version)
  );

  CREATE TABLE runs (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    level int NOT NULL,
    version int NOT NULL,
    account int NOT NULL REFERENCES accounts ON DELETE CASCADE,
    replay bytea NOT NULL, -- gzip
    hash text NOT NULL,
    seconds float8 NOT NULL,
    points int NOT NULL,
    coins int[] NOT NULL,
    -- A run of an endless level can be ranked without lasting long enough to beat it.
    beats bool NOT NULL,
    engine text NOT NULL,
    created float8 NOT NULL DEFAULT now_ms(),
    FOREIGN KEY (level, version) REFERENCES versions ON DELETE CASCADE
  );
  CREATE INDEX ON runs (level, version, account);
  CREATE INDEX ON runs (account);

  CREATE TABLE jobs (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    account int NOT NULL REFERENCES accounts ON DELETE CASCADE,
    level int REFERENCES levels ON DELETE CASCADE,
    version int,
    -- An upload has a file, and a run has none. Both are dropped with the verdict.
    file bytea,
    proofs bytea,
    request jsonb NOT NULL,
    state text NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'running', 'accepted', 'refused')),
    progress float8 NOT NULL DEFAULT 0,
    message text,
    -- Goes up with each claim, so that a checker whose lease has passed can no longer settle it.
    tries int NOT NULL DEFAULT 0,
    leased_until float8 NOT NULL DEFAULT 0,
    created float8 NOT NULL DEFAULT now_ms()
  );
  CREATE INDEX ON jobs (account) WHERE state IN ('waiting', 'running');
  CREATE INDEX ON jobs (account, leased_until);
  CREATE INDEX ON jobs (level);

  CREATE TABLE votes (
    level int REFERENCES levels ON DELETE CASCADE,
    account int REFERENCES accounts ON DELETE CASCADE,
    on_demon bool,
    value int NOT NULL,
    PRIMARY KEY (level, on_demon, account)
  );

  CREATE TABLE suggestions (
    level int REFERENCES levels ON DELETE CASCADE,
    moderator int REFERENCES accounts ON DELETE CASCADE,
    stars int NOT NULL,
    tier int NOT NULL,
    coins_count bool NOT NULL,
    created float8 NOT NULL DEFAULT now_ms(),
    PRIMARY KEY (level, moderator)
  );

  CREATE TABLE comments (
    id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    level int NOT NULL REFERENCES levels ON DELETE CASCADE,
    author int NOT NULL REFERENCES accounts ON DELETE CASCADE,
    text text NOT NULL,
    created float8 NOT NULL DEFAULT now_ms()
  );
  CREATE INDEX ON comments (level, id);

  CREATE TABLE rates (
    key text PRIMARY KEY,
    since float8 NOT NULL,
    count int NOT NULL
  );
  `,
];
