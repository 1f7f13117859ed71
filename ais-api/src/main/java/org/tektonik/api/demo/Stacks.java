package org.tektonik.api.demo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.tektonik.contract.api.MagazinverwaltungApi;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.contract.container.ContainerDetailsBuilder;

/** Two stack rooms with their shelves, and a pallet that waits in the workroom. */
final class Stacks {

    private final MagazinverwaltungApi magazin;
    private final List<UUID> shelves = new ArrayList<>();
    private final UUID pallet;
    private int boxes;

    Stacks(MagazinverwaltungApi magazin) {
        this.magazin = magazin;
        for (String room : List.of("Magazin Gemeindehaus", "Kulturgüterschutzraum")) {
            UUID around = magazin.createContainer(
                            container("room", room).location(room).build())
                    .id();
            for (String shelf : List.of("Gestell 1", "Gestell 2")) {
                shelves.add(magazin.createContainer(container("shelf", shelf)
                                .location(room + ", " + shelf)
                                .parentContainer(around)
                                .capacityMetres(new BigDecimal("4.5"))
                                .build())
                        .id());
            }
        }
        pallet = magazin.createCollectionContainer(container("pallet", "Palette 1")
                        .location("Arbeitsraum")
                        .note("Wartet auf die Trockenreinigung.")
                        .build())
                .id();
    }

    /** A new box on the shelf of that number, counted from 0 through both rooms. */
    UUID box(int shelf) {
        return boxIn(shelves.get(shelf));
    }

    UUID boxOnPallet() {
        return boxIn(pallet);
    }

    private UUID boxIn(UUID parent) {
        boxes++;
        return magazin.createContainer(container("box", "Schachtel " + boxes)
                        .barcode(String.format(Locale.ROOT, "%07d", 4100 + boxes))
                        .parentContainer(parent)
                        .linearMetres(new BigDecimal("0.35"))
                        .build())
                .id();
    }

    private static ContainerDetailsBuilder container(String type, String label) {
        return ContainerDetails.labelled(label).toBuilder().containerType(type);
    }
}
