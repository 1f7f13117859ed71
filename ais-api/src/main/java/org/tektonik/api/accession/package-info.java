/** The operations on accessions. */
@NullMarked
package org.tektonik.api.accession;

import org.jspecify.annotations.NullMarked;
