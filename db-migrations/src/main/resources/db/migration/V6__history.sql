-- One row for each step in an object's life, with only the attributes that the step changed.
CREATE TABLE history (
    object      uuid   NOT NULL,
    version     bigint NOT NULL,
    subject     text   NOT NULL,
    action      text   NOT NULL CHECK (action IN ('created', 'changed', 'deleted')),
    transaction uuid   NOT NULL,
    before      jsonb  NOT NULL,
    after       jsonb  NOT NULL,
    PRIMARY KEY (object, version)
);

CREATE FUNCTION refuse_rewriting_history() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'History is only ever added to';
END
$$;

CREATE TRIGGER history_is_final BEFORE UPDATE OR DELETE ON history
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting_history();

-- A unit's own row tells of its creation, so that an import writes each unit once. The step is written out only
-- when the unit is deleted.
CREATE VIEW change AS
SELECT object, version, subject, action, transaction, before, after
FROM history
UNION ALL
SELECT id, 1, 'units', 'created', created_in, '{}', '{}'
FROM unit
WHERE NOT EXISTS (SELECT FROM history h WHERE h.object = unit.id AND h.version = 1);
