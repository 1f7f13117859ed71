/** Runs other people's queries in a second JVM. A thread can neither be stopped nor have its memory capped; a process can. */
@NullMarked
package org.tektonik.outlets.sandbox;

import org.jspecify.annotations.NullMarked;
