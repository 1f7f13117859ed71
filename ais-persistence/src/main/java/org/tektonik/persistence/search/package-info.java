/** Text as search sees it. Words are folded and stemmed here, so PostgreSQL needs no extension or dictionary. */
@NullMarked
package org.tektonik.persistence.search;

import org.jspecify.annotations.NullMarked;
