package org.tektonik.export.table;

import java.io.OutputStream;
import java.util.List;

/**
 * Writes a table row by row. A failure of the stream surfaces as an {@link UncheckedIOException}, so that rows can
 * be written from a feed. There is no close: a table that failed halfway must not look complete.
 */
public interface TableWriter {
    /** UTF-8 with a byte order mark, commas and CRLF. See {@link FormulaGuard} for text that looks like a formula. */
    static TableWriter csv(OutputStream out, List<String> header) {
        return new CsvTable(out, header);
    }

    /** One sheet whose header stays in view. Refuses more rows, or longer text in a cell, than Excel can open. */
    static TableWriter xlsx(OutputStream out, String sheetName, List<String> header) {
        return new XlsxTable(out, sheetName, header);
    }

    /** For a caller who knows the size beforehand: once bytes are sent, a refusal can only break the download off. */
    static void checkFitsXlsx(long rowsBelowHeader) {
        XlsxTable.checkRows(rowsBelowHeader + 1);
    }

    void row(List<Cell> cells);

    /** Ends the table, flushes the stream and leaves it open. */
    void finish();
}
