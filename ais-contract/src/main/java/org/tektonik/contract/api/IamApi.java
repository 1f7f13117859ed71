package org.tektonik.contract.api;

import org.tektonik.contract.authority.PersonReading;
import org.tektonik.contract.user.UserReading;

/** Persons, users and their roles (§6.4.5). */
public interface IamApi extends PersonReading, UserReading {}
