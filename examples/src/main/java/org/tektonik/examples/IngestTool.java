package org.tektonik.examples;

import org.tektonik.contract.AisException;
import org.tektonik.contract.IdList;
import org.tektonik.contract.accession.Accession;
import org.tektonik.contract.api.IngestApi;
import org.tektonik.contract.description.Description;
import org.tektonik.contract.description.DescriptionLevel;
import org.tektonik.contract.transaction.OpenTransaction;
import org.tektonik.contract.unit.LinkKind;
import org.tektonik.contract.unit.NewUnit;
import org.tektonik.contract.unit.Unit;

/** Describes a delivery as a series with its files, whole or not at all. Needs the role ingest. */
public final class IngestTool {

    private IngestTool() {}

    public static void main(String[] arguments) {
        Environment.expect(arguments, 3, "ACCESSION_NUMBER REFERENCE_CODE FILE_TITLE...");
        String number = arguments[0];
        String code = arguments[1];

        // Without the commit, closing discards all that was done.
        try (OpenTransaction transaction = Environment.connect().begin()) {
            IngestApi ingest = transaction.ais().ingest();
            Accession accession =
                    ingest.accessionNumbered(number).orElseThrow(() -> AisException.notFound("accession", number));

            Description top = Description.of(
                            DescriptionLevel.SERIES, accession.details().title())
                    .referenceCode(code)
                    .build();
            Unit series = ingest.createUnit(NewUnit.under(ingest.readRootUnit().id(), top));
            ingest.addLinks(series.id(), LinkKind.ACCESSIONS, IdList.of(accession.id()));
            for (int file = 1; file < arguments.length - 1; file++) {
                Description description = Description.of(DescriptionLevel.FILE, arguments[file + 1])
                        .referenceCode(code + "." + file)
                        .build();
                ingest.createUnit(NewUnit.under(series.id(), description));
            }

            transaction.commit();
            System.out.println(series.id());
        }
    }
}
