/** The pieces that pages are made of. They hold finished text, so that templates only lay it out. */
@NullMarked
package org.tektonik.console.view;

import org.jspecify.annotations.NullMarked;
