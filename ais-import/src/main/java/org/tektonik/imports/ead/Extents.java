package org.tektonik.imports.ead;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tektonik.contract.description.Extent;
import org.tektonik.imports.text.Wording;
import org.tektonik.imports.xml.XmlElement;
import org.tektonik.imports.xml.XmlNode;

/** Reads physdesc and physdescstructured. A number is taken as a quantity only where it can mean one thing. */
final class Extents {
    private static final Pattern QUANTITY =
            Pattern.compile("(\\d{1,30}(?:[.,]\\d{1,30})?)(?:\\s+(.+))?", Pattern.DOTALL);

    /** 1,500 or 1.500 may be one and a half, or fifteen hundred. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Set<String> MEASURES = Wording.keys("""
            lfm, lfd. m, Laufmeter, m, ml, m.l., meter, metres, meters, linear metres, linear meters, cm, linear feet,
            linear foot, cubic feet, cubic foot, m3, kg, B, kB, MB, GB, TB, megabytes, gigabytes""");

    private Extents() {}

    static List<Extent> in(XmlElement physdesc) {
        List<Extent> extents = new ArrayList<>();
        List<String> media = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        List<XmlNode> loose = new ArrayList<>();
        String unittype = physdesc.child("unittype").map(Prose::whole).orElse("");
        boolean measured = Tags.attribute(physdesc, "physdescstructuredtype").equals("spaceoccupied");
        for (XmlNode node : physdesc.content()) {
            if (!(node instanceof XmlElement child)) {
                loose.add(node);
                continue;
            }
            switch (child.name()) {
                case "extent" -> extents.add(parse(Prose.whole(child), Tags.attribute(child, "unit")));
                case "quantity" -> extents.add(parse(Prose.whole(child), measured ? unittype : ""));
                case "unittype" -> media.add(measured ? "" : unittype);
                case "physfacet" -> (Tags.type(child).equals("description") ? remarks : media).add(Prose.whole(child));
                case "dimensions", "descriptivenote" -> remarks.add(Prose.whole(child));
                default -> loose.add(child);
            }
        }
        String words = Prose.whole(new XmlElement(physdesc.qualifiedName(), Map.of(), loose, physdesc.place()));
        if (extents.isEmpty()) {
            extents.add(parse(words, ""));
        } else if (words.codePoints().anyMatch(Character::isLetterOrDigit)) {
            remarks.add(0, words);
        }
        extents.set(0, described(extents.get(0), media, remarks));
        extents.removeIf(new Extent(null, null, null, null)::equals);
        return extents;
    }

    private static Extent described(Extent extent, List<String> media, List<String> remarks) {
        media.removeIf(String::isEmpty);
        String medium = extent.medium() != null || media.isEmpty() ? extent.medium() : media.remove(0);
        String description = Stream.of(Stream.ofNullable(extent.description()), media.stream(), remarks.stream())
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new Extent(extent.quantity(), extent.unit(), medium, description);
    }

    private static Extent parse(String text, String unit) {
        Matcher found = QUANTITY.matcher(text);
        if (!found.matches() || isAmbiguous(found.group(1), found.group(2) == null || !unit.isEmpty())) {
            return new Extent(null, null, null, (text + " " + unit).strip());
        }
        BigDecimal quantity = new BigDecimal(found.group(1).replace(',', '.'));
        String rest = Objects.requireNonNullElse(found.group(2), "");
        if (!unit.isEmpty()) {
            return new Extent(quantity, unit, rest.equals(unit) ? null : rest, null);
        }
        return MEASURES.contains(Wording.key(rest))
                ? new Extent(quantity, rest, null, null)
                : new Extent(quantity, null, rest, null);
    }

    /** Programs, which fill in the unit or give a bare number, write a decimal point. */
    private static boolean isAmbiguous(String number, boolean machineWritten) {
        return AMBIGUOUS.matcher(number).matches() && !(machineWritten && number.contains("."));
    }
}
