/** Authority records (§5.2.4) in MADS, among them persons and organisations with their roles. */
@NullMarked
package org.tektonik.contract.authority;

import org.jspecify.annotations.NullMarked;
