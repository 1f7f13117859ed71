/** OAI-PMH 2.0, with a record for each unit and a set for each fonds. */
@NullMarked
package org.tektonik.outlets.oai;

import org.jspecify.annotations.NullMarked;
