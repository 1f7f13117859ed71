/** Where the bytes come from: one file, a folder or a zip. Nothing outside it is ever read. */
@NullMarked
package org.tektonik.imports.source;

import org.jspecify.annotations.NullMarked;
