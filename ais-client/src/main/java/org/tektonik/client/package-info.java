/** The contract over HTTP. Requests follow from its annotations, so a new operation needs no code here. */
@NullMarked
package org.tektonik.client;

import org.jspecify.annotations.NullMarked;
