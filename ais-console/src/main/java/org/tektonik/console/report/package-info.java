/** The named reports, and the start page that sums them up. */
@NullMarked
package org.tektonik.console.report;

import org.jspecify.annotations.NullMarked;
