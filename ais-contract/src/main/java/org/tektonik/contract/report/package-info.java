/** Named reports (§6.4.6): tables that answer an archive's recurring questions. */
@NullMarked
package org.tektonik.contract.report;

import org.jspecify.annotations.NullMarked;
