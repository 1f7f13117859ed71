# Tektonik with PostgreSQL and Keycloak. Secrets come from the environment, or from a file .env beside this one.
# Both ports are published on loopback only: put a proxy with TLS in front. See docs/operations.md.
name: tektonik

services:
  tektonik:
    build: .
    restart: unless-stopped
    init: true
    # Longer than the 30 seconds that running calls are given.
    stop_grace_period: 1m
    depends_on:
      postgres:
        condition: service_healthy
      keycloak:
        condition: service_started
    environment:
      AIS_DATABASE_URL: jdbc:postgresql://postgres:5432/tektonik
      AIS_DATABASE_PASSWORD: ${AIS_DATABASE_PASSWORD:?}
      AIS_OIDC_URL: http://keycloak:8080/realms/tektonik
      AIS_OIDC_ISSUER: ${KEYCLOAK_URL:-http://localhost:8180}/realms/tektonik
      AIS_HTTP_TRUSTED_PROXIES: ${AIS_HTTP_TRUSTED_PROXIES:-}
      TZ: ${TZ:-Europe/Zurich}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - tektonik:/data

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 512m
    command: postgres -c shared_buffers=1GB -c work_mem=32MB -c max_wal_size=4GB -c autovacuum_naptime=5s -c max_connections=200
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      AIS_DATABASE_PASSWORD: ${AIS_DATABASE_PASSWORD:?}
      KEYCLOAK_DATABASE_PASSWORD: ${KEYCLOAK_DATABASE_PASSWORD:?}
    healthcheck:
      # Over TCP, which the image opens only after it has run its first-start scripts.
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 5s
      start_period: 1m
    volumes:
      - postgres:/var/lib/postgresql
      - ./deploy/postgres:/docker-entrypoint-initdb.d:ro

  keycloak:
    image: quay.io/keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: start --import-realm
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${KEYCLOAK_DATABASE_PASSWORD:?}
      KC_HOSTNAME: ${KEYCLOAK_URL:-http://localhost:8180}
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_HTTP_ENABLED: "true"
      KC_HEALTH_ENABLED: "true"
      # Where browsers reach the console. Read once, when the realm is imported.
      TEKTONIK_URL: ${TEKTONIK_URL:-http://localhost:8080}
    healthcheck:
      # The image has no curl.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/9000 && printf 'GET /health/ready HTTP/1.0\r\n\r\n' >&3 && head -n 1 <&3 | grep -q ' 200 '
      interval: 10s
      start_period: 3m
    ports:
      - 127.0.0.1:8180:8080
    volumes:
      - ./deploy/keycloak:/opt/keycloak/data/import:ro

volumes:
  tektonik:
  postgres:
