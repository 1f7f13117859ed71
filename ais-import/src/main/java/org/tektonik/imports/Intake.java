package org.tektonik.imports;

/** Takes what a reader finds. Listed files and the delivery come before the first unit. */
@FunctionalInterface
public interface Intake {
    /** A file in a SIP's table of contents, whether or not a unit refers to it. */
    default void listedFile(DataFile file) {}

    default void delivery(Delivery delivery) {}

    void unit(SourceUnit unit);

    /** An intake that passes on whatever a subclass does not change. */
    abstract class Relay implements Intake {
        private final Intake next;

        protected Relay(Intake next) {
            this.next = next;
        }

        @Override
        public void listedFile(DataFile file) {
            next.listedFile(file);
        }

        @Override
        public void delivery(Delivery delivery) {
            next.delivery(delivery);
        }

        @Override
        public void unit(SourceUnit unit) {
            next.unit(unit);
        }
    }
}
