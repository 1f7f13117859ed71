/** What leaves the archive in an export, and how a whole archive is put back. */
@NullMarked
package org.tektonik.persistence.exchange;

import org.jspecify.annotations.NullMarked;
