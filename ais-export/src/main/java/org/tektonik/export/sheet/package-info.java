/** Units as rows of a spreadsheet, to be edited and imported again, and the blank list for an office. */
@NullMarked
package org.tektonik.export.sheet;

import org.jspecify.annotations.NullMarked;
