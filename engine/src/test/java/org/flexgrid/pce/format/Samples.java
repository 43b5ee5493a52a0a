package org.flexgrid.pce.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;

/** Small files of each format, which all describe the line Köln, Bonn, Trier. */
public final class Samples {
    public static final Network LINE =
            NetworkFile.read(source("node-link.json")).network();

    private Samples() {}

    public static String text(String name) {
        try (InputStream stream = Samples.class.getResourceAsStream("/samples/" + name)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Source source(String name) {
        return Source.of(name, text(name));
    }

    public static Source source(String name, byte[] bytes) {
        try {
            return Source.read(name, new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An xlsx file with these rows, and the shared strings Köln and Trier. */
    public static byte[] workbook(String rows) {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "xl/workbook.xml",
                        "<workbook xmlns:r='r'><sheets><sheet name='Old' state='hidden' r:id='a'/><sheet name='New' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>",
                "xl/sharedStrings.xml", "<sst><si><r><t>Kö</t></r><r><t>ln</t></r></si><si><t>Trier</t></si></sst>",
                "xl/worksheets/sheet2.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A header in row 2 from column B, and a demand in row 4 whose rate is this cell. */
    public static String rows(String rateCell) {
        return "<row r='2'><c r='B2' t='inlineStr'><is><t>From</t></is></c><c t='str'><v>To</v></c><c t='str'><v>Rate</v></c></row>"
                + "<row r='4'><c r='B4' t='s'><v>0</v></c><c r='C4' t='s'><v>1</v></c>" + rateCell + "</row>";
    }
}
