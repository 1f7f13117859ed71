package org.tektonik.export.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The parts that every workbook needs around its sheet (ECMA-376). */
final class WorkbookParts {
    static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String SHEET = "xl/worksheets/sheet1.xml";

    // Places in the list of cell formats in STYLES.
    static final String NUMBER_STYLE = "0";
    static final String TEXT_STYLE = "1";
    static final String HEADER_STYLE = "2";
    static final String DAY_STYLE = "3";

    private static final int MAX_SHEET_NAME = 31;

    private static final String CONTENT_TYPES =
            """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="%1$s.sheet.main+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%1$s.worksheet+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="%1$s.styles+xml"/>
            </Types>""".formatted("application/vnd.openxmlformats-officedocument.spreadsheetml");

    private static final String RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final String PACKAGE_RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="rId1" Type="%s/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>""".formatted(RELATIONSHIP);

    private static final String WORKBOOK_RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="rId1" Type="%1$s/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="%1$s/styles" Target="styles.xml"/>
            </Relationships>""".formatted(RELATIONSHIP);

    private static final String STYLES = """
            <styleSheet xmlns="%s">
            <numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
            <fonts count="2">
            <font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font>
            </fonts>
            <fills count="2">
            <fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
            </fills>
            <borders count="1"><border/></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="4">
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
            <xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            </cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>""".formatted(NAMESPACE);

    private WorkbookParts() {}

    static void write(ZipOutputStream zip, String sheetName) throws IOException {
        part(zip, "[Content_Types].xml", CONTENT_TYPES);
        part(zip, "_rels/.rels", PACKAGE_RELATIONSHIPS);
        part(zip, "xl/_rels/workbook.xml.rels", WORKBOOK_RELATIONSHIPS);
        part(zip, "xl/styles.xml", STYLES);
        part(zip, "xl/workbook.xml", """
                <workbook xmlns="%s" xmlns:r="%s">
                <sheets><sheet name="%s" sheetId="1" r:id="rId1"/></sheets>
                </workbook>""".formatted(NAMESPACE, RELATIONSHIP, allowed(sheetName)));
    }

    /** Excel forbids some punctuation in a sheet's name. What is left here needs no escaping either. */
    private static String allowed(String sheetName) {
        String name = sheetName.replaceAll("[^\\p{L}\\p{N}._-]+", " ").strip();
        return name.isEmpty() ? "Sheet1" : name.substring(0, Math.min(name.length(), MAX_SHEET_NAME));
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml).getBytes(StandardCharsets.UTF_8));
    }
}
