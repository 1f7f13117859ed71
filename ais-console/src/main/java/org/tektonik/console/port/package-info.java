/** All that the console needs from the server that carries it. */
@NullMarked
package org.tektonik.console.port;

import org.jspecify.annotations.NullMarked;
