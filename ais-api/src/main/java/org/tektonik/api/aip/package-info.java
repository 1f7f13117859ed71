/** Joins the package store to the database: the register, leftovers, fixity audits, migrations and DIPs. */
@NullMarked
package org.tektonik.api.aip;

import org.jspecify.annotations.NullMarked;
