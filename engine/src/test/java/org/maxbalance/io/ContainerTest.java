package org.maxbalance.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.gzip;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;
import static org.maxbalance.io.Fixtures.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerTest {
    private static final byte[] TABLE = bytes("1,2.5 / 3,4");
    private static final String CELLS = "1 2.5; 3 4";

    static byte[] compressed(String codec, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(codec, bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] tar(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
                entry.setSize(member.getValue().length);
                out.putArchiveEntry(entry);
                out.write(member.getValue());
                out.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void inflatesEveryMemberAndNoticesACut(String codec) throws IOException {
        ByteArrayOutputStream two = new ByteArrayOutputStream();
        two.write(compressed(codec, bytes("1,2.5")));
        two.write(compressed(codec, bytes("3,4")));
        assertMatrix(CELLS, read(two.toByteArray(), DEFAULTS));
        assertMatrix(CELLS, read(compressed(codec, written(read(TABLE, DEFAULTS), "xlsx")), DEFAULTS));
        byte[] whole = compressed(codec, TABLE);
        assertRefused("damaged or cut off", () -> read(Arrays.copyOf(whole, whole.length - 5), DEFAULTS));
    }

    @Test
    void takesTheMatrixOfASuiteSparseArchive() throws IOException {
        byte[] other = bytes("9");
        ProblemFile file = read(gzip(tar(Map.of("m/a_b.mtx", other, "m/m.mtx", TABLE, "m/m_b.mtx", other))), DEFAULTS);
        assertMatrix(CELLS, file);
        assertSays("read 'm/m.mtx' from the archive; left out a_b.mtx, m_b.mtx", file.notes());
    }

    @Test
    void asksWhichMemberOfAnArchiveToRead() throws IOException {
        assertMatrix(
                CELLS,
                read(
                        zip(Map.of("README.txt", bytes("Hello"), "__MACOSX/._a.csv", bytes("x"), "a.csv", TABLE)),
                        DEFAULTS));
        byte[] two = zip(Map.of("a.csv", bytes("9"), "data/b.csv", TABLE));
        assertAsks("variable", List.of("a.csv", "data/b.csv"), () -> read(two, DEFAULTS));
        ProblemFile chosen = read(two, DEFAULTS.withVariable("b.csv"));
        assertMatrix(CELLS, chosen);
        assertEquals(List.of(), chosen.warnings());
    }

    private static byte[] workbook(String... numericSheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", null)) {
            workbook.newWorksheet("Cover").value(0, 0, "Notes");
            for (String name : numericSheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "Title");
                sheet.value(3, 2, 1);
                sheet.value(3, 3, "2,5");
                sheet.value(4, 2, 3.25);
                if (name.equals("Unsaved")) {
                    sheet.formula(4, 3, "C4*2");
                } else {
                    sheet.value(4, 3, name.length());
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void picksTheSheetWithNumbersOrAsks() throws IOException {
        assertMatrix("1 2.5; 3.25 4", read(workbook("Data"), DEFAULTS));
        byte[] two = workbook("2", "Later");
        assertAsks("sheet", List.of("2", "Later"), () -> read(two, DEFAULTS));
        assertAsks("sheet", List.of("Cover", "2", "Later"), () -> read(two, DEFAULTS.withSheet("Nope")));
        assertMatrix("1 2.5; 3.25 1", read(two, DEFAULTS.withSheet("2")));
        assertMatrix("1 2.5; 3.25 5", read(two, DEFAULTS.withSheet("3")));
        assertMatrix(
                "0 0 0; 0 1 2.5; 0 3.25 5",
                read(two, DEFAULTS.withSheet("later").withRange("B3:D5")));
        assertRefused("cell D5: '=C4*2 (no saved result)'", () -> read(workbook("Unsaved"), DEFAULTS));
    }

    @Test
    void saysHowToSaveWhatItKnowsAndDoesNotRead() throws IOException {
        assertRefused("-v7", () -> read("MATLAB 7.3 MAT-file, Platform: GLNXA64"));
        assertRefused(
                ".xlsx or .csv", () -> read("\u00d0\u00cf\u0011\u00e0\u00a1\u00b1".getBytes(ISO_8859_1), DEFAULTS));
        assertRefused(".ods", () -> read(zip(Map.of("content.xml", TABLE, "mimetype", TABLE)), DEFAULTS));
        assertRefused("binary data", () -> read(new byte[500], DEFAULTS));
        assertRefused("empty", () -> read(new byte[0], DEFAULTS));
        assertRefused("not of the format npy", () -> read(TABLE, DEFAULTS.withFormat("npy")));
        assertRefused("matrix-market", () -> DEFAULTS.withFormat("nope"));
    }

    @Test
    void warnsOfAnOptionThatPicksNothing() {
        assertSays(
                "--sheet was ignored", read(TABLE, DEFAULTS.withSheet("Data")).warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "xlsx,org.dhatim:fastexcel-reader",
        "v73.mat,io.jhdf:jhdf",
        "mat,",
        "graphml,",
        "bzip2,org.apache.commons:commons-compress",
        "csv.gz,",
        "npz,"
    })
    void needsAnOptionalLibraryOnlyForItsOwnFormat(String format, String artifact, @TempDir Path folder)
            throws Exception {
        Path file = Files.write(
                folder.resolve("input"),
                format.equals("bzip2")
                        ? compressed(format, TABLE)
                        : format.equals("v73.mat") ? Tools.sample(format) : written(read(TABLE, DEFAULTS), format));
        URL[] required = Stream.of(
                        ProblemFile.class,
                        ch.randelshofer.fastdoubleparser.JavaDoubleParser.class,
                        com.fasterxml.jackson.core.JsonFactory.class,
                        de.siegmar.fastcsv.reader.CsvReader.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(required, ClassLoader.getPlatformClassLoader())) {
            java.lang.reflect.Method reader =
                    loader.loadClass(ProblemFile.class.getName()).getMethod("read", Path.class);
            if (artifact == null) {
                assertEquals(loader, reader.invoke(null, file).getClass().getClassLoader());
            } else {
                assertSays(
                        artifact,
                        List.of(assertThrows(Exception.class, () -> reader.invoke(null, file))
                                .getCause()
                                .getMessage()));
            }
        }
    }
}
