package org.tektonik.contract.export;

import java.util.UUID;

/**
 * Something that an export's format could not carry.
 *
 * @param unitCount how many units it concerns
 * @param firstUnit the first of them, as an example
 */
public record Loss(String attribute, String reason, long unitCount, UUID firstUnit) {
    /** One line for people. */
    public String describe() {
        return "%s: %s (%s %s)".formatted(attribute, reason, unitCount, unitCount == 1 ? "unit" : "units");
    }
}
