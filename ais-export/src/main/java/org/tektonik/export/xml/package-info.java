/** Streamed XML output, shared by the formats. */
@NullMarked
package org.tektonik.export.xml;

import org.jspecify.annotations.NullMarked;
