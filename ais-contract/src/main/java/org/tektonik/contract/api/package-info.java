/** The APIs. Each is the list of the operations it offers; routes, OpenAPI and the client follow from it. */
@NullMarked
package org.tektonik.contract.api;

import org.jspecify.annotations.NullMarked;
