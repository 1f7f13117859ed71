/** Forms: which attributes they offer, how typed text becomes a record or a patch, and what happens when that is refused. */
@NullMarked
package org.tektonik.console.form;

import org.jspecify.annotations.NullMarked;
