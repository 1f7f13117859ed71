/** The contract over HTTP, and the only package that knows Quarkus. A new operation needs no code here. */
@NullMarked
package org.tektonik.api.http;

import org.jspecify.annotations.NullMarked;
