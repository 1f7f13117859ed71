/** Logging in by name and password against LDAP or Active Directory (§6.4.5). */
@NullMarked
package org.tektonik.iam.ldap;

import org.jspecify.annotations.NullMarked;
