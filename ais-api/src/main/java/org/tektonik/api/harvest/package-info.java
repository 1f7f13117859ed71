/** The operations that OAI-PMH rests on. */
@NullMarked
package org.tektonik.api.harvest;

import org.jspecify.annotations.NullMarked;
