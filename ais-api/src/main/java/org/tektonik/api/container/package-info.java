/** Stack management: containers, their contents and their labels. */
@NullMarked
package org.tektonik.api.container;

import org.jspecify.annotations.NullMarked;
