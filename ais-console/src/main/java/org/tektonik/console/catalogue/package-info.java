/** Units of description: the tree, the ISAD(G) areas, and the forms that change them. */
@NullMarked
package org.tektonik.console.catalogue;

import org.jspecify.annotations.NullMarked;
