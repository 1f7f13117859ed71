CREATE TABLE container (
    id               uuid PRIMARY KEY,
    version          bigint NOT NULL,
    container_id     text,
    container_type   text,
    label            text,
    barcode          text,
    location         text,
    parent_container uuid REFERENCES container DEFERRABLE,
    linear_metres    numeric,
    capacity_metres  numeric,
    note             text,
    collection       boolean NOT NULL,
    sort_key         text COLLATE "C" NOT NULL DEFAULT '',
    words            tsvector NOT NULL DEFAULT ''
);

-- Partial, so that PostgreSQL does not take the barcode for a key: changing a key would have to wait for every
-- open import that links units to the container.
CREATE UNIQUE INDEX container_barcode ON container (barcode) WHERE barcode IS NOT NULL;
CREATE INDEX container_label ON container USING hash (label);
CREATE INDEX container_parent ON container (parent_container);
CREATE INDEX container_order ON container (sort_key, id);
CREATE INDEX container_words ON container USING gin (words);

-- Each container's path, from the outermost container to itself. It must continue a path that exists, so no
-- interleaving of moves can close a cycle. A path is a key, and is kept apart from the container for the reason above.
CREATE TABLE container_nesting (
    container   uuid PRIMARY KEY REFERENCES container ON DELETE CASCADE,
    path        uuid[] NOT NULL UNIQUE CHECK (path[cardinality(path)] = container),
    parent_path uuid[] GENERATED ALWAYS AS (nullif(trim_array(path, 1), '{}')) STORED
                CONSTRAINT container_parent_path REFERENCES container_nesting (path) DEFERRABLE
);

CREATE INDEX container_nesting_parent ON container_nesting (parent_path);

CREATE TABLE loan (
    id             uuid PRIMARY KEY,
    version        bigint NOT NULL,
    loan_id        text,
    loan_reference text,
    loan_type      text,
    check_out_date date,
    due_date       date,
    check_in_date  date,
    status         text NOT NULL CHECK (status IN ('ordered', 'checkedOut', 'returned', 'cancelled')),
    steps          jsonb NOT NULL,
    words          tsvector NOT NULL DEFAULT '',
    UNIQUE (id, status)
);

CREATE INDEX loan_status ON loan (status, id);
CREATE INDEX loan_words ON loan USING gin (words);

CREATE TABLE preservation (
    id                  uuid PRIMARY KEY,
    version             bigint NOT NULL,
    preservation_id     text,
    title               text NOT NULL,
    description         text,
    date_begin          date,
    date_end            date,
    successful          boolean,
    accountable         text,
    preservation_type   text,
    associated_document text[] NOT NULL,
    words               tsvector NOT NULL DEFAULT ''
);

CREATE INDEX preservation_words ON preservation USING gin (words);
