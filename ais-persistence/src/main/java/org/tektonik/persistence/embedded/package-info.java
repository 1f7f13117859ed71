/** A real PostgreSQL that lives in the data directory and ends with the JVM, for archives that have no database server. */
@NullMarked
package org.tektonik.persistence.embedded;

import org.jspecify.annotations.NullMarked;
