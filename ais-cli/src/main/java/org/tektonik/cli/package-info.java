/** The ais command. Each subcommand is one class, listed in {@link org.tektonik.cli.Main}. */
@NullMarked
package org.tektonik.cli;

import org.jspecify.annotations.NullMarked;
