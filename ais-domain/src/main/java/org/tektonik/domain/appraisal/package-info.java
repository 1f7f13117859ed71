/** Appraisals, and the steps of §5.1.1 that close them. */
@NullMarked
package org.tektonik.domain.appraisal;

import org.jspecify.annotations.NullMarked;
