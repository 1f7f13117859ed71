package org.tektonik.api.authority;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.tektonik.api.Call;
import org.tektonik.contract.AisException;
import org.tektonik.contract.Download;
import org.tektonik.contract.Paging;
import org.tektonik.contract.ProblemType;
import org.tektonik.contract.authority.AuthorityQuery;
import org.tektonik.contract.authority.AuthorityRecord;
import org.tektonik.contract.authority.Mads;
import org.tektonik.contract.authority.MadsExporting;
import org.tektonik.persistence.authority.AuthorityStore;

/** Hands out the MADS that records hold, as far as the audience is shown it. */
public final class MadsExports implements MadsExporting {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private final AuthorityStore store;

    public MadsExports(Call call) {
        store = new AuthorityStore(call.work());
    }

    @Override
    public Download exportMads(UUID id) {
        AuthorityRecord record = store.read(id);
        return new Download(record.id() + ".xml", Mads.MEDIA_TYPE, out -> line(out, DECLARATION + record.xml()));
    }

    @Override
    public Download exportMadsCollection() {
        if (store.find(AuthorityQuery.ALL, Paging.first(1)).items().isEmpty()) {
            throw AisException.of(
                    ProblemType.NOT_FOUND, "There is no authority record, and a MADS collection needs one.");
        }
        return new Download("authority-records.xml", Mads.MEDIA_TYPE, out -> {
            // The prefix leaves the default namespace to the records.
            line(out, DECLARATION + "<mads:madsCollection xmlns:mads=\"" + Mads.NAMESPACE + "\">");
            store.all().forEach(record -> line(out, record.xml()));
            line(out, "</mads:madsCollection>");
        });
    }

    private static void line(OutputStream out, String text) {
        try {
            out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
