/** Backup while the archive is in use, and restore into an empty data directory. */
@NullMarked
package org.tektonik.api.backup;

import org.jspecify.annotations.NullMarked;
