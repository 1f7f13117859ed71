/** Reads MADS 2, whose files hold authority records and no units. */
@NullMarked
package org.tektonik.imports.mads;

import org.jspecify.annotations.NullMarked;
