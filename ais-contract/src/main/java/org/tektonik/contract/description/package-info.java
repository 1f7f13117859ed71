/** What is stated about a unit: the elements of ISAD(G) and of the xIsadg data dictionary. */
@NullMarked
package org.tektonik.contract.description;

import org.jspecify.annotations.NullMarked;
