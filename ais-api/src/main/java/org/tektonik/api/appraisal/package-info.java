/** The operations on appraisals. */
@NullMarked
package org.tektonik.api.appraisal;

import org.jspecify.annotations.NullMarked;
