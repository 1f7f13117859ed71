/** Turns a reading into calls of the archive's APIs. It runs the same in the server as against a remote one. */
@NullMarked
package org.tektonik.imports.ingest;

import org.jspecify.annotations.NullMarked;
