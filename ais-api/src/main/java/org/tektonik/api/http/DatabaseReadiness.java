package org.tektonik.api.http;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.tektonik.api.Archive;

/** Ready while the database answers. Liveness does not ask it, since a restart of this server would not help. */
@Readiness
@Singleton
final class DatabaseReadiness implements HealthCheck {
    private final Archive archive;

    DatabaseReadiness(Archive archive) {
        this.archive = archive;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("database")
                .status(archive.database().isReachable())
                .build();
    }
}
