#!/bin/sh
# Run by the postgres image on its first start. Each service owns one database, and neither is a superuser.
set -e

psql --set ON_ERROR_STOP=1 --username postgres <<'SQL'
\getenv tektonik_password AIS_DATABASE_PASSWORD
\getenv keycloak_password KEYCLOAK_DATABASE_PASSWORD
CREATE ROLE tektonik LOGIN PASSWORD :'tektonik_password';
CREATE ROLE keycloak LOGIN PASSWORD :'keycloak_password';
CREATE DATABASE tektonik OWNER tektonik ENCODING 'UTF8';
CREATE DATABASE keycloak OWNER keycloak ENCODING 'UTF8';
REVOKE ALL ON DATABASE tektonik, keycloak FROM PUBLIC;
SQL
