package org.tektonik.outlets;

import java.util.UUID;

/**
 * How the outside knows this archive.
 *
 * @param address without a closing slash
 * @param contact the mail address of whoever runs it
 */
public record Site(String address, String contact) {

    /** Where people read about a unit. */
    public String pageOf(UUID unit) {
        return address + "/units/" + unit;
    }
}
