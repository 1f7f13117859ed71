/** Appraisals (§5.2.14), their approval, and the submission agreements that rest on them. */
@NullMarked
package org.tektonik.contract.appraisal;

import org.jspecify.annotations.NullMarked;
