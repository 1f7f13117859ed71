-- Staff know every object. Anyone else knows one only through a unit that is public at their horizon.

CREATE FUNCTION accession_is_known(accession_id uuid, horizon date) RETURNS boolean
    LANGUAGE sql STABLE AS $$
    SELECT horizon = 'infinity' OR EXISTS (
        SELECT FROM unit_accession l JOIN unit u ON u.id = l.unit
        WHERE l.target = accession_id AND u.public_from <= horizon)
$$;

CREATE FUNCTION provenance_is_known(provenance_id uuid, horizon date) RETURNS boolean
    LANGUAGE sql STABLE AS $$
    SELECT horizon = 'infinity' OR EXISTS (
        SELECT FROM accession a WHERE a.provenance = provenance_id AND accession_is_known(a.id, horizon))
$$;

CREATE FUNCTION authority_record_is_known(record_id uuid, horizon date) RETURNS boolean
    LANGUAGE sql STABLE AS $$
    SELECT horizon = 'infinity' OR EXISTS (
        SELECT FROM unit_authority_record l JOIN unit u ON u.id = l.unit
        WHERE l.target = record_id AND u.public_from <= horizon)
$$;
