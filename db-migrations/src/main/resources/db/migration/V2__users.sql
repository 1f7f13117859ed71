-- "system_user" is a reserved word from PostgreSQL 16 on.
CREATE TABLE user_account (
    id        uuid PRIMARY KEY,
    version   bigint  NOT NULL DEFAULT 1,
    user_name text    NOT NULL,
    -- Both are null for a local user.
    issuer    text,
    subject   text,
    disabled  boolean NOT NULL DEFAULT false,
    UNIQUE (issuer, subject),
    CHECK ((issuer IS NULL) = (subject IS NULL))
);

CREATE UNIQUE INDEX user_account_name ON user_account (lower(user_name));

-- Roles and rights mirror the CRUD table, and are brought in line with it at each start.
CREATE TABLE system_role (
    id        uuid PRIMARY KEY,
    role_name text NOT NULL UNIQUE
);

CREATE TABLE system_right (
    id        uuid PRIMARY KEY,
    api       text NOT NULL,
    subject   text NOT NULL,
    operation text NOT NULL,
    UNIQUE (api, subject, operation)
);

CREATE TABLE system_role_right (
    system_role  uuid NOT NULL REFERENCES system_role ON DELETE CASCADE,
    system_right uuid NOT NULL REFERENCES system_right ON DELETE CASCADE,
    PRIMARY KEY (system_role, system_right)
);

CREATE TABLE user_account_role (
    user_account uuid NOT NULL REFERENCES user_account ON DELETE CASCADE,
    system_role  uuid NOT NULL REFERENCES system_role ON DELETE CASCADE,
    PRIMARY KEY (user_account, system_role)
);

CREATE INDEX user_account_role_members ON user_account_role (system_role);

CREATE TABLE access_token (
    id           uuid PRIMARY KEY,
    user_account uuid        NOT NULL REFERENCES user_account ON DELETE CASCADE,
    -- SHA-256 of the token. Tokens are 256 random bits, so a slow hash would add nothing.
    digest       bytea       NOT NULL UNIQUE,
    label        text,
    created_at   timestamptz NOT NULL,
    expires_at   timestamptz
);

CREATE INDEX access_token_user ON access_token (user_account);

-- A user as a login needs it.
CREATE VIEW account AS
SELECT u.*,
       ARRAY(SELECT r.role_name
             FROM user_account_role m JOIN system_role r ON r.id = m.system_role
             WHERE m.user_account = u.id) AS roles
FROM user_account u;
