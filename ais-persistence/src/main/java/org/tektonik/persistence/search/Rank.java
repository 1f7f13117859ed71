package org.tektonik.persistence.search;

/** How well a unit answers a search, best first. */
public enum Rank {
    /** Its reference code is all that was typed. */
    CODE("0"),
    /** Its title has the words. */
    WORDS_IN_TITLE("1"),
    /** Its title has them, some within compounds. */
    COMPOUNDS_IN_TITLE("2"),
    ELSEWHERE("3");

    private final String key;

    Rank(String key) {
        this.key = key;
    }

    /** What stands for the rank in a cursor. It sorts as the ranks do. */
    public String key() {
        return key;
    }
}
