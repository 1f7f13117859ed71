package org.tektonik.console.view;

import org.tektonik.console.web.Address;

/** A button that leads to a page, or that does something at once. */
public record Action(String label, String href, boolean immediate) {
    public static Action open(String label, Address address) {
        return new Action(label, address.toString(), false);
    }

    public static Action perform(String label, Address address) {
        return new Action(label, address.toString(), true);
    }
}
