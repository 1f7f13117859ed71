/** The database and its transactions. A store is a small class that serves one call through its {@link org.tektonik.persistence.Work}. */
@NullMarked
package org.tektonik.persistence;

import org.jspecify.annotations.NullMarked;
