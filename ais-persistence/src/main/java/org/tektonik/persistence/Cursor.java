package org.tektonik.persistence;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collection;
import java.util.UUID;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Paging;

/** The place of an item in a list that is ordered by a key and then by id. The next page starts after it. */
public record Cursor(String key, UUID id) {
    /** Before every item whose key is text. */
    public static final Cursor START = new Cursor("", new UUID(0, 0));

    private static final int ID_LENGTH = 36;

    /** Where the wanted page starts. */
    public static Cursor of(Paging paging) {
        String cursor = paging.cursor();
        if (cursor == null || cursor.isEmpty()) {
            return START;
        }
        try {
            String text = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
            if (text.length() < ID_LENGTH || text.indexOf(0) >= 0) {
                throw foreign();
            }
            return new Cursor(text.substring(ID_LENGTH), UUID.fromString(text.substring(0, ID_LENGTH)));
        } catch (IllegalArgumentException e) {
            throw foreign().causedBy(e);
        }
    }

    /** The key of a list that is ordered by a number; on the first page, one below every key. */
    public BigDecimal number() {
        if (key.isEmpty()) {
            return BigDecimal.valueOf(Long.MIN_VALUE);
        }
        if (!key.matches("-?\\d{1,18}(\\.\\d{1,500})?")) {
            throw foreign();
        }
        return new BigDecimal(key);
    }

    /** Refuses a cursor whose key is none of those, unless it is that of the first page. */
    public void checkKeyIn(Collection<String> keys) {
        if (!key.isEmpty() && !keys.contains(key)) {
            throw foreign();
        }
    }

    public String encode() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString((id + key).getBytes(StandardCharsets.UTF_8));
    }

    private static AisException foreign() {
        return AisException.invalid(
                "cursor", "is not one that this list gave out. Pass on the value of next unchanged.");
    }
}
