/** The registers beside the catalogue, from accessions to preservation measures. Each is a list, a sheet and its forms. */
@NullMarked
package org.tektonik.console.register;

import org.jspecify.annotations.NullMarked;
