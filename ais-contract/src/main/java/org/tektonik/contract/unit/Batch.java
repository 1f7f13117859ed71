package org.tektonik.contract.unit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a bulk creation made.
 *
 * @param firstUnit the unit of the first line; absent for an empty batch
 */
public record Batch(long unitCount, @Nullable UUID firstUnit) {}
