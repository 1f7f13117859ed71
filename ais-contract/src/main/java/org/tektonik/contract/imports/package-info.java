/** Importing a delivery, a finding aid or a table: whole or not at all. */
@NullMarked
package org.tektonik.contract.imports;

import org.jspecify.annotations.NullMarked;
