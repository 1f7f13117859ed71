/** Import jobs: an upload is spooled to disk, then read into one transaction. */
@NullMarked
package org.tektonik.api.imports;

import org.jspecify.annotations.NullMarked;
