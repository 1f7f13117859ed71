package org.tektonik.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The HTTP status of an operation's success, where it is neither 200 nor, for no result, 204. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Status {
    int CREATED = 201;
    int ACCEPTED = 202;

    int value();
}
