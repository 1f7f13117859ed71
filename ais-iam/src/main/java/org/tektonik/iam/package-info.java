/** Who is calling: local tokens, a directory, or an identity provider. Knows nothing of the database. */
@NullMarked
package org.tektonik.iam;

import org.jspecify.annotations.NullMarked;
