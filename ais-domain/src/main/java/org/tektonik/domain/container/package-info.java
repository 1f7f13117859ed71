/** Containers and how they nest. */
@NullMarked
package org.tektonik.domain.container;

import org.jspecify.annotations.NullMarked;
