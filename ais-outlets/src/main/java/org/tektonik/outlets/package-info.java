/** The catalogue in the protocols of portals and researchers. Every outlet asks the Access API, and so shows what it shows. */
@NullMarked
package org.tektonik.outlets;

import org.jspecify.annotations.NullMarked;
