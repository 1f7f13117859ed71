/** The demo archive. Erlenwil, its offices and its people are invented. Everything is entered through the public APIs. */
@NullMarked
package org.tektonik.api.demo;

import org.jspecify.annotations.NullMarked;
