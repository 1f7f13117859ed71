/** Stores and finds appraisals. */
@NullMarked
package org.tektonik.persistence.appraisal;

import org.jspecify.annotations.NullMarked;
