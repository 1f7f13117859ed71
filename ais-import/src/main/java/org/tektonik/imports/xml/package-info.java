/** Streaming XML with line numbers and limits, which never loads anything that a file points to. */
@NullMarked
package org.tektonik.imports.xml;

import org.jspecify.annotations.NullMarked;
