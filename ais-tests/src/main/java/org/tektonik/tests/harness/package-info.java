/** Runs the packaged application as a child process and talks to it as its users do: by command line, HTTP and client. */
@NullMarked
package org.tektonik.tests.harness;

import org.jspecify.annotations.NullMarked;
