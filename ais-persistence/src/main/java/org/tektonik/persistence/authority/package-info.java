/** Stores, finds and merges authority records, and keeps their roles. */
@NullMarked
package org.tektonik.persistence.authority;

import org.jspecify.annotations.NullMarked;
