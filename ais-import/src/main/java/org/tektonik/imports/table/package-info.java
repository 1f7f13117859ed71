/** Delivery lists and exported units as CSV or XLSX, as offices really save them. */
@NullMarked
package org.tektonik.imports.table;

import org.jspecify.annotations.NullMarked;
