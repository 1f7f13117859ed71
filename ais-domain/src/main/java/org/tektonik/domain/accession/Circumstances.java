package org.tektonik.domain.accession;

import org.jspecify.annotations.Nullable;

/**
 * What the archive knows around an accession, as far as its steps depend on it.
 *
 * @param appraised whether an approved appraisal covers the accession or its provenance
 * @param submissionAgreement the latest one that rests on such an appraisal
 * @param hasDrafts whether one of its units is still a draft
 */
public record Circumstances(
        boolean appraised, @Nullable String submissionAgreement, boolean hasUnits, boolean hasDrafts) {}
