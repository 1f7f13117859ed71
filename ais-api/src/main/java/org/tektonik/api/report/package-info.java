/** Named reports, and tables as JSON, CSV or XLSX. */
@NullMarked
package org.tektonik.api.report;

import org.jspecify.annotations.NullMarked;
