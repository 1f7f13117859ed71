/** Benchmarks of the packaged application, run by {@code ./bench}. Each is a {@link org.tektonik.bench.Scenario}. */
@NullMarked
package org.tektonik.bench;

import org.jspecify.annotations.NullMarked;
