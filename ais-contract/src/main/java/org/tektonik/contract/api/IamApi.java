package org.tektonik.contract.api;

/** Persons, users and their roles (§6.4.5). */
public interface IamApi {}
