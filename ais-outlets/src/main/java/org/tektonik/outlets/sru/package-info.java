/** SRU 1.2 with CQL, answering in the isad records that the portal Archives Online reads. */
@NullMarked
package org.tektonik.outlets.sru;

import org.jspecify.annotations.NullMarked;
