/** The archive's entities and rules, in packages named for the things they govern. */
@NullMarked
package org.tektonik.domain;

import org.jspecify.annotations.NullMarked;
