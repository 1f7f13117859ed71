/** The archive in plain Java: one gateway guards every call and hands it to the one implementation of its operation. */
@NullMarked
package org.tektonik.api;

import org.jspecify.annotations.NullMarked;
