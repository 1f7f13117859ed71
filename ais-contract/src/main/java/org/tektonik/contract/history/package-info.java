/** Who changed what, and when. History can be read and an earlier version restored; nothing changes the history itself. */
@NullMarked
package org.tektonik.contract.history;

import org.jspecify.annotations.NullMarked;
