/** The history of every object, kept as the attributes that each step changed. */
@NullMarked
package org.tektonik.persistence.history;

import org.jspecify.annotations.NullMarked;
