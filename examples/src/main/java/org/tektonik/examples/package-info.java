/** One short program for each kind of user. Each finds the server through AIS_URL and AIS_TOKEN. */
@NullMarked
package org.tektonik.examples;

import org.jspecify.annotations.NullMarked;
