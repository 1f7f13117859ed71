/** From a request to a page: routes, who is asking, in which language, and the templates. */
@NullMarked
package org.tektonik.console.web;

import org.jspecify.annotations.NullMarked;
