/** What the readers of xIsadg and EAD share. */
@NullMarked
package org.tektonik.imports.findingaid;

import org.jspecify.annotations.NullMarked;
