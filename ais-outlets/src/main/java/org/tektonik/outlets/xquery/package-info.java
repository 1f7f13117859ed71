/** XQuery over MADS, run in a process of its own so that no query can harm the server. */
@NullMarked
package org.tektonik.outlets.xquery;

import org.jspecify.annotations.NullMarked;
