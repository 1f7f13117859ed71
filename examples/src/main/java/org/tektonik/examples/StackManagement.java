package org.tektonik.examples;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.tektonik.contract.IdList;
import org.tektonik.contract.Page;
import org.tektonik.contract.api.MagazinverwaltungApi;
import org.tektonik.contract.container.Container;
import org.tektonik.contract.container.ContainerDetails;
import org.tektonik.contract.transaction.OpenTransaction;

/** Packs units into a new box and prints its label. Needs the role magazinverwaltung. */
public final class StackManagement {

    private StackManagement() {}

    public static void main(String[] arguments) throws IOException {
        Environment.expect(arguments, 4, "BARCODE LOCATION LABEL_FILE UNIT_ID...");
        ContainerDetails details = ContainerDetails.labelled("Box " + arguments[0]).toBuilder()
                .containerType("box")
                .barcode(arguments[0])
                .location(arguments[1])
                .build();
        List<UUID> units = Stream.of(arguments).skip(3).map(UUID::fromString).toList();

        try (OpenTransaction transaction = Environment.connect().begin()) {
            MagazinverwaltungApi magazin = transaction.ais().magazinverwaltung();
            Container box = magazin.createContainer(details);
            magazin.shelveUnits(box.id(), new IdList(units));
            try (OutputStream label = Files.newOutputStream(Path.of(arguments[2]))) {
                magazin.printLabel(box.id()).body().writeTo(label);
            }
            Page.all(paging -> magazin.readShelvedUnits(box.id(), paging))
                    .forEach(unit -> System.out.println(unit.referenceCode() + " is in " + box.name()));
            transaction.commit();
        }
    }
}
