/** Invented archives of any size. The same seed always gives the same bytes. */
@NullMarked
package org.tektonik.bench.generator;

import org.jspecify.annotations.NullMarked;
