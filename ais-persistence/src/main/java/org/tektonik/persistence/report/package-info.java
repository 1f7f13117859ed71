/** The queries behind the named reports. They are for staff, and so count what is protected too. */
@NullMarked
package org.tektonik.persistence.report;

import org.jspecify.annotations.NullMarked;
