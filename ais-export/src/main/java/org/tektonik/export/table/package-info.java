/** Tables for spreadsheet programs, as CSV or XLSX, in which text never becomes a formula. */
@NullMarked
package org.tektonik.export.table;

import org.jspecify.annotations.NullMarked;
