package org.tektonik.contract.description;

import org.tektonik.contract.Values;

/**
 * Metadata in a schema of its own, kept as text.
 *
 * @param type DC, EAD, MARC, MODS or OTHER
 */
public record XmlData(String type, String xml) {
    public XmlData {
        type = Values.requiredText("type", type);
        xml = Values.requiredText("xml", xml);
    }
}
