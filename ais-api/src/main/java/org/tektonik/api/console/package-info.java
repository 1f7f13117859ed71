/** The server's side of the console: logins and sessions. */
@NullMarked
package org.tektonik.api.console;

import org.jspecify.annotations.NullMarked;
