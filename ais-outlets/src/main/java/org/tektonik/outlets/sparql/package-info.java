/** SPARQL 1.1 over Records in Contexts. Jena runs in a sandbox, and asks the server for each pattern that it needs. */
@NullMarked
package org.tektonik.outlets.sparql;

import org.jspecify.annotations.NullMarked;
