/** Copies every table out and in again as COPY text, which any later PostgreSQL reads. Needs neither pg_dump nor a superuser. */
@NullMarked
package org.tektonik.persistence.backup;

import org.jspecify.annotations.NullMarked;
