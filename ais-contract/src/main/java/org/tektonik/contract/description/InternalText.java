package org.tektonik.contract.description;

import org.tektonik.contract.Values;

/** Text of an element that its source marked as internal. It is never public. */
public record InternalText(TextElement element, String text) {
    public InternalText {
        element = Values.required("element", element);
        text = Values.requiredText("text", text);
    }
}
