/** Labels for containers, as PDF sheets. */
@NullMarked
package org.tektonik.export.label;

import org.jspecify.annotations.NullMarked;
