/** The register of stored packages, their fixity audits and the DIPs that were handed out. */
@NullMarked
package org.tektonik.persistence.aip;

import org.jspecify.annotations.NullMarked;
