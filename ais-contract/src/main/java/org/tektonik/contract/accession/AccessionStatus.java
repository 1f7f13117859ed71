package org.tektonik.contract.accession;

import org.tektonik.contract.Worded;

/**
 * The statuses of §5.2.2 in the order of work, with the decisions of §5.1.2 and §5.1.3 among them. An accession moves
 * forward and may skip steps.
 */
public enum AccessionStatus implements Worded {
    /** The office has made an offer. */
    ANNOUNCED("announced"),
    /** The offer is accepted. This needs an approved appraisal of the accession or of its provenance. */
    ACCEPTED("accepted"),
    /** The offer is rejected, for good. */
    REJECTED("rejected"),
    RECEIVED("received"),
    /** The delivery was incomplete. It may be received again. */
    TURNED_BACK("turnedBack"),
    /** The delivery was checked and is complete. */
    CONTROLLED("controlled"),
    /** It has its place in the tree. */
    ALLOCATED("allocated"),
    /** An editor describes it. */
    ASSIGNED("assigned"),
    /** It is provisionally arranged. */
    TEMPORALLY_ORDERED("temporallyOrdered"),
    /** The office may destroy its copies. This needs a controlled delivery with units, none of them a draft. */
    CONFIRMED("confirmed");

    private final String word;

    AccessionStatus(String word) {
        this.word = word;
    }

    @Override
    public String word() {
        return word;
    }
}
