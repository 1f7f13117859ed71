/** The console in the browser. It calls the APIs with the user's own roles, and holds no rules of its own. */
@NullMarked
package org.tektonik.console;

import org.jspecify.annotations.NullMarked;
