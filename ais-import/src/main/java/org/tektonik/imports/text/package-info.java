/** Values as people write them, in German, French, Italian and English. */
@NullMarked
package org.tektonik.imports.text;

import org.jspecify.annotations.NullMarked;
