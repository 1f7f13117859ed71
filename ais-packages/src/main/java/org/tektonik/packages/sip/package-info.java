/** Checks a SIP's files against its metadata, reading each of them once. */
@NullMarked
package org.tektonik.packages.sip;

import org.jspecify.annotations.NullMarked;
