/** The whole archive as one zip of open files (§6.4.7). */
@NullMarked
package org.tektonik.api.exchange;

import org.jspecify.annotations.NullMarked;
