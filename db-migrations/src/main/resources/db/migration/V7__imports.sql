-- Written outside the import's transaction, so that its progress shows and its failure is remembered.
CREATE TABLE import_job (
    id         uuid PRIMARY KEY,
    owner      uuid        NOT NULL,
    started_at timestamptz NOT NULL,
    -- The transaction on whose outcome the job depends. Null once that is settled.
    pending_in uuid,
    -- The job as the API spells it.
    job        jsonb       NOT NULL
);

-- Written inside the import's transaction. A file counts as imported for as long as its top unit exists.
CREATE TABLE imported_file (
    unit            uuid PRIMARY KEY REFERENCES unit (id) ON DELETE CASCADE,
    -- SHA-256 of the upload, and of the file in it that holds the description.
    digest          text        NOT NULL,
    document_digest text        NOT NULL,
    repeated        boolean     NOT NULL,
    imported_at     timestamptz NOT NULL
);

CREATE INDEX imported_file_document ON imported_file (document_digest);

-- Refuses the second of two imports that race.
CREATE UNIQUE INDEX imported_file_once ON imported_file (digest) WHERE NOT repeated;
