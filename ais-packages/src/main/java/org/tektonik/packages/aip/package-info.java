/** Makes AIPs, from a SIP or by migration, each with the metadata that explains it without this software. */
@NullMarked
package org.tektonik.packages.aip;

import org.jspecify.annotations.NullMarked;
