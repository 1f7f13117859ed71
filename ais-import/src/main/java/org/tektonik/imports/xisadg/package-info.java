/** Reads xIsadg 1.6 to 3.0 and scopeArchiv's dialect of it, and checks the rules that its schema cannot. */
@NullMarked
package org.tektonik.imports.xisadg;

import org.jspecify.annotations.NullMarked;
