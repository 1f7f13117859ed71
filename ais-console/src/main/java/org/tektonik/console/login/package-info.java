/** Logging in and out, and choosing the language. */
@NullMarked
package org.tektonik.console.login;

import org.jspecify.annotations.NullMarked;
