/** The five aggregations of the xIsadg data dictionary. Each gives the same sum in whatever order it is added up. */
@NullMarked
package org.tektonik.domain.aggregation;

import org.jspecify.annotations.NullMarked;
