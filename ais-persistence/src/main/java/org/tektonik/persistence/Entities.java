package org.tektonik.persistence;

import java.sql.Connection;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.dialect.DatabaseVersion;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.tektonik.domain.accession.AccessionEntity;
import org.tektonik.domain.appraisal.AppraisalEntity;
import org.tektonik.domain.authority.AuthorityEntity;
import org.tektonik.domain.authority.Organisation;
import org.tektonik.domain.authority.Person;
import org.tektonik.domain.authority.RoleEntity;
import org.tektonik.domain.container.ContainerEntity;
import org.tektonik.domain.loan.LoanEntity;
import org.tektonik.domain.preservation.PreservationEntity;
import org.tektonik.domain.provenance.ProvenanceEntity;
import org.tektonik.domain.unit.UnitOfDescription;
import org.tektonik.domain.user.SystemRight;
import org.tektonik.domain.user.SystemRole;
import org.tektonik.domain.user.SystemUser;

/**
 * The JPA entities. Hibernate is handed the call's connection and knows nothing of JTA: there, one failed flush would
 * doom the whole transaction, and a refused call must undo only itself.
 */
final class Entities {
    /** Tables and columns are the snake_case of class and field names. */
    private static final Class<?>[] CLASSES = {
        // One entity a line.
        ProvenanceEntity.class,
        AppraisalEntity.class,
        AccessionEntity.class,
        AuthorityEntity.class,
        Person.class,
        Organisation.class,
        RoleEntity.class,
        UnitOfDescription.class,
        SystemRight.class,
        SystemRole.class,
        SystemUser.class,
        ContainerEntity.class,
        LoanEntity.class,
        PreservationEntity.class,
    };

    private static final SessionFactory FACTORY = build();

    private Entities() {}

    /** The session's own transaction only makes it flush before queries. It is never committed. */
    static Session open(Connection connection) {
        Session session = FACTORY.withOptions().connection(connection).openSession();
        session.beginTransaction();
        return session;
    }

    private static SessionFactory build() {
        Configuration configuration = new Configuration()
                .addAnnotatedClasses(CLASSES)
                .setPhysicalNamingStrategy(new PhysicalNamingStrategySnakeCaseImpl())
                .setProperty(AvailableSettings.ALLOW_METADATA_ON_BOOT, false)
                .setProperty(AvailableSettings.ALLOW_UPDATE_OUTSIDE_TRANSACTION, true)
                .setProperty(AvailableSettings.DEFAULT_BATCH_FETCH_SIZE, 100)
                .setProperty(AvailableSettings.JAKARTA_VALIDATION_MODE, "none");
        configuration
                .getProperties()
                .put(AvailableSettings.DIALECT, new PostgreSQLDialect(DatabaseVersion.make(Schema.OLDEST_POSTGRESQL)));
        configuration
                .getProperties()
                .put(AvailableSettings.JSON_FORMAT_MAPPER, new JacksonJsonFormatMapper(Json.mapper()));
        return configuration.buildSessionFactory();
    }
}
