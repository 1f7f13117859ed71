/** Backups of the whole installation, users, history and stored packages included. */
@NullMarked
package org.tektonik.contract.backup;

import org.jspecify.annotations.NullMarked;
