-- The rules for loans and containers that need the units.

-- A subtree as a range of paths. Two overlap exactly if one unit is the other, or lies above it.
CREATE TYPE path_range AS RANGE (subtype = uuid[]);

CREATE FUNCTION subtree_span(path uuid[]) RETURNS path_range
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN path_range(path, subtree_end(path));

-- Nothing is checked out twice. A snapshot does not show what a concurrent transaction checks out, links or moves, but
-- constraints see it. So each link carries its unit's path and its loan's status, which two keys keep up to date.
ALTER TABLE unit_loan
    ADD unit_path   uuid[] NOT NULL CONSTRAINT unit_loan_path REFERENCES unit (path) ON UPDATE CASCADE ON DELETE CASCADE,
    ADD loan_status text   NOT NULL,
    ADD CONSTRAINT unit_loan_status FOREIGN KEY (target, loan_status) REFERENCES loan (id, status) ON UPDATE CASCADE,
    ADD CONSTRAINT unit_checked_out_once
        EXCLUDE USING gist (subtree_span(unit_path) WITH &&) WHERE (loan_status = 'checkedOut');

CREATE INDEX unit_loan_unit_path ON unit_loan (unit_path);

CREATE FUNCTION complete_loan_link() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.unit_path := (SELECT path FROM unit WHERE id = NEW.unit);
    NEW.loan_status := (SELECT status FROM loan WHERE id = NEW.target);
    RETURN NEW;
END
$$;

CREATE TRIGGER complete_loan_link BEFORE INSERT ON unit_loan
    FOR EACH ROW WHEN (NEW.unit_path IS NULL) EXECUTE FUNCTION complete_loan_link();

-- A loan is public unless it names a hidden unit.
CREATE FUNCTION loan_is_public(loan uuid, horizon date) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN NOT EXISTS (
        SELECT FROM unit_loan link JOIN unit ON unit.id = link.unit
        WHERE link.target = loan AND unit.public_from > horizon);

-- A container is public if a public unit lies somewhere in it.
CREATE FUNCTION container_is_public(wanted uuid, horizon date) RETURNS boolean
    LANGUAGE sql STABLE
    RETURN EXISTS (
        SELECT FROM container_nesting top
        JOIN container_nesting inside ON inside.path >= top.path AND inside.path < subtree_end(top.path)
        JOIN unit_container link ON link.target = inside.container
        JOIN unit ON unit.id = link.unit
        WHERE top.container = wanted AND unit.public_from <= horizon);
