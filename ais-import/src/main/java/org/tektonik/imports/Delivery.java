package org.tektonik.imports;

import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DateRange;

/**
 * What a file says about the delivery that it is, from which its accession is found or opened.
 *
 * @param number the Ablieferungsnummer
 * @param creator the Aktenbildner
 * @param office who delivered
 */
public record Delivery(
        @Nullable String number,
        String creator,
        @Nullable String creatorHistory,
        @Nullable String office,
        @Nullable String offerNumber,
        @Nullable DateRange dates,
        @Nullable String note) {}
