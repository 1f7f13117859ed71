-- One row for each committed transaction that was started by name or left a trace in the history. It is written
-- inside that transaction, so it exists exactly if the writes do.
CREATE TABLE transaction_log (
    id           uuid PRIMARY KEY,
    user_name    text        NOT NULL,
    committed_at timestamptz NOT NULL
);

CREATE INDEX transaction_log_committed_at ON transaction_log (committed_at);

-- Committed by itself before a transaction over several calls begins, so that any server can answer for it.
CREATE TABLE transaction_start (
    id         uuid PRIMARY KEY,
    owner      uuid        NOT NULL,
    owner_name text        NOT NULL,
    -- The address at which other servers reach the one that holds the transaction.
    node       text,
    started_at timestamptz NOT NULL,
    -- Set when it ends. Stays null if its server or the database stopped first.
    ended_as   text CHECK (ended_as IN ('committed', 'discarded', 'expired'))
);

CREATE INDEX transaction_start_unended ON transaction_start (started_at) WHERE ended_as IS NULL;

-- When each background job last ran, on whichever server.
CREATE TABLE job_run (
    name   text PRIMARY KEY,
    ran_at timestamptz NOT NULL
);

-- The advisory lock that a transaction over several calls holds while it is open.
CREATE FUNCTION transaction_lock(id uuid) RETURNS bigint LANGUAGE sql IMMUTABLE
    RETURN uuid_hash_extended(id, 0);
