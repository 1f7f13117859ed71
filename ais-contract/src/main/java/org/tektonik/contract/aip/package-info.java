/** Archival information packages: what they hold, whether it is intact, and its migration. */
@NullMarked
package org.tektonik.contract.aip;

import org.jspecify.annotations.NullMarked;
