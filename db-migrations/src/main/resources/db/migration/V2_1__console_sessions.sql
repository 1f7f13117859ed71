CREATE TABLE console_session (
    -- SHA-256 of the cookie's value.
    digest       bytea PRIMARY KEY,
    user_account uuid        NOT NULL REFERENCES user_account ON DELETE CASCADE,
    -- The token it was opened with, so that revoking ends it. Null after a login at a directory or provider.
    access_token uuid        REFERENCES access_token ON DELETE CASCADE,
    -- The ticket of a one-time link, until it is redeemed.
    one_time     boolean     NOT NULL DEFAULT false,
    expires_at   timestamptz NOT NULL
);

CREATE INDEX console_session_user ON console_session (user_account);
CREATE INDEX console_session_token ON console_session (access_token);
CREATE INDEX console_session_end ON console_session (expires_at);
