package org.tektonik.imports.ead;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.imports.FormatReader;
import org.tektonik.imports.Glimpse;
import org.tektonik.imports.Intake;
import org.tektonik.imports.Reading;
import org.tektonik.imports.SourceUnit;
import org.tektonik.imports.xml.XmlCursor;
import org.tektonik.imports.xml.XmlElement;

/** Reads both versions alike, by local names. The archdesc and every component become a unit. */
public final class EadReader implements FormatReader {
    @Override
    public String name() {
        return "EAD";
    }

    @Override
    public boolean recognizes(Glimpse glimpse) {
        return glimpse.hasRoot("ead");
    }

    @Override
    public void read(Reading reading, Intake intake) {
        Map<Long, List<XmlElement>> late = LateElements.in(reading.document());
        try (XmlCursor xml = XmlCursor.open(reading.document(), reading.findings())) {
            new Walk(reading, intake, xml, late).findingAid();
            xml.finish();
        }
    }

    private static final class Walk {
        private final Reading reading;
        private final Intake intake;
        private final XmlCursor xml;
        private final Map<Long, List<XmlElement>> late;
        private long count;

        Walk(Reading reading, Intake intake, XmlCursor xml, Map<Long, List<XmlElement>> late) {
            this.reading = reading;
            this.intake = intake;
            this.xml = xml;
            this.late = late;
        }

        void findingAid() {
            boolean internal = Tags.isInternal(xml.tag());
            List<XmlElement> header = new ArrayList<>();
            while (xml.nextChild()) {
                if (xml.name().equals("archdesc")) {
                    component(Standing.TOP, internal, header);
                } else if (count == 0) {
                    header.add(xml.element());
                } else {
                    reading.findings()
                            .error("misplaced-element", xml.place(), "<" + xml.name() + "> stands after <archdesc>.");
                    xml.skip();
                }
            }
        }

        private void component(Standing standing, boolean internal, List<XmlElement> header) {
            reading.checkDepth(standing.depth(), xml.place());
            Component component = new Component(xml.tag(), standing, internal, reading.findings());
            header.forEach(component::takeHeader);
            xml.onInstruction(component::takeInstruction);
            Open open = new Open(component, late.getOrDefault(count++, List.of()));
            open.readContent(false);
            open.handOver(false);
        }

        /** A component is handed over when its first child begins, or else at its end. */
        private final class Open {
            private final Component component;
            private final List<XmlElement> lateElements;
            private @Nullable Standing ofChildren;

            Open(Component component, List<XmlElement> lateElements) {
                this.component = component;
                this.lateElements = lateElements;
            }

            void readContent(boolean internal) {
                while (xml.nextChild()) {
                    if (Tags.isComponent(xml.name())) {
                        component(handOver(true), internal, List.of());
                    } else if (Tags.isGroup(xml.name())) {
                        readContent(internal || Tags.isInternal(xml.tag()));
                    } else if (ofChildren == null) {
                        component.take(xml.element(), internal);
                    } else {
                        xml.skip();
                    }
                }
            }

            Standing handOver(boolean hasChildren) {
                if (ofChildren == null) {
                    lateElements.forEach(element -> component.take(element, false));
                    Optional<SourceUnit> unit = component.unit(hasChildren);
                    unit.ifPresent(intake::unit);
                    ofChildren = component
                            .standing()
                            .below(unit.map(found -> found.description().descriptionLevel())
                                    .orElse(DescriptionLevel.FILE));
                }
                return ofChildren;
            }
        }
    }
}
