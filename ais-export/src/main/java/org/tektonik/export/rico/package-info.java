/** The archive as Records in Contexts (RiC-O 1.1): one mapping, for Turtle files and for SPARQL. */
@NullMarked
package org.tektonik.export.rico;

import org.jspecify.annotations.NullMarked;
