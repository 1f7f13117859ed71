/** Stores, numbers and finds accessions. */
@NullMarked
package org.tektonik.persistence.accession;

import org.jspecify.annotations.NullMarked;
