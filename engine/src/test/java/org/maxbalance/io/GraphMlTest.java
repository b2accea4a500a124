package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.bytes;
import static org.maxbalance.io.Fixtures.read;
import static org.maxbalance.io.Fixtures.written;
import static org.maxbalance.io.Fixtures.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.Problem;

class GraphMlTest {
    private static final String WEIGHT = "<key id='w' for='edge' attr.name='weight' attr.type='double'/>";
    private static final String NODES = "<node id='a'/><node id='b'/>";

    private static String document(String keys, String direction, String content) {
        return "<graphml>" + keys + "<graph edgedefault='" + direction + "'>" + content + "</graph></graphml>";
    }

    private static String edge(String tail, String head, String weight) {
        return "<edge source='" + tail + "' target='" + head + "'><data key='w'>" + weight + "</data></edge>";
    }

    @Test
    void anEdgesOwnDirectionAndAKeysDefaultCount() {
        String keys = "<key id='w' for='edge' attr.name='weight'><default>7</default></key>";
        String edges = "<edge source='a' target='b' directed='false'/>" + edge("b", "b", " <![CDATA[2]]>\n");
        ProblemFile file = read(document(keys, "directed", edges + "<node id='b'/><node id='a'/>"));
        assertEquals("a>b 7, b>a 7, b>b 2", arcs(file.problem()));
        assertEquals(List.of("b", "a"), file.problem().names());
        assertEquals(List.of(), file.leftOut());
        assertEquals(List.of(), file.warnings());
        assertEquals(
                "a>b 7",
                arcs(read(document(keys, "undirected", NODES + "<edge source='a' target='b' directed='true'/>"))
                        .problem()));
    }

    @Test
    void warnsOfWhatTheFileDoesNotDeclare() {
        ProblemFile file = read("<graphml>" + WEIGHT + "<graph>" + NODES + edge("a", "c", "3") + "</graph></graphml>");
        assertEquals("a>c 3", arcs(file.problem()));
        assertSays("--undirected", file.warnings());
        assertSays("does not declare, such as 'c'", file.warnings());
    }

    @Test
    void readsTheLabelsAndGroupsOfYEd() {
        String node = "<node id='%s'><data key='n'><y:ShapeNode><y:Fill color='#FFCC00'/><y:NodeLabel>%s<y:LabelModel/>"
                + "</y:NodeLabel></y:ShapeNode></data>%s</node>";
        ProblemFile file = read(
                document(
                        "<key id='n' for='node' yfiles.type='nodegraphics'/><key id='e' for='edge' yfiles.type='edgegraphics'/>",
                        "directed",
                        node.formatted("n0", "ash", "")
                                + node.formatted(
                                        "n1", "wood", "<graph>" + node.formatted("n1::n0", "elm", "") + "</graph>")
                                + "<edge source='n0' target='n1::n0'><data key='e'><y:Arc><y:EdgeLabel>4.5</y:EdgeLabel></y:Arc></data></edge>"));
        assertEquals("ash>elm 4.5", arcs(file.problem()));
        assertTrue(file.leftOut().contains("other attributes"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8", "ISO-8859-2,ISO-8859-2", "UTF-16,UTF-16", "UTF-8,UTF-16LE", "UTF-16,UTF-8"})
    void decodes(String declared, String real) {
        String name = "\u0141\u00f3d\u017a".repeat(3000);
        String text = "<?xml version='1.0' encoding='" + declared + "'?>\n<!-- <not> this -->"
                + document(WEIGHT, "directed", edge(name, name, "1"));
        ProblemFile file = read(text.getBytes(Charset.forName(real)), DEFAULTS);
        assertEquals(List.of(name), file.problem().names());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void loadsNoOtherFileAndExpandsNoEntity(@TempDir Path folder) throws IOException {
        Path value = Files.writeString(folder.resolve("value.txt"), "42");
        Path dtd = Files.writeString(folder.resolve("entities.dtd"), "<!ENTITY e '42'>");
        for (String doctype : List.of(
                "[<!ENTITY e SYSTEM '" + value.toUri() + "'>]",
                "SYSTEM '" + dtd.toUri() + "'",
                "[<!ENTITY % p SYSTEM '" + dtd.toUri() + "'> %p;]",
                "[<!ENTITY e '42'>]")) {
            String prolog = "<!DOCTYPE graphml " + doctype + ">";
            assertRefused("entity", () -> read(prolog + document(WEIGHT, "directed", edge("a", "b", "&e;"))));
            assertRefused("entity", () -> read(prolog + document(WEIGHT, "directed", edge("a&e;", "b", "1"))));
            assertEquals(
                    "a&>b 1",
                    arcs(read(prolog + document(WEIGHT, "directed", edge("a&amp;", "b", "1")))
                            .problem()));
        }
    }

    @Test
    void refusesWithThePlaceAndTheCause() {
        String whole = document(WEIGHT, "directed", NODES + "\n" + edge("a", "b", "1"));
        assertRefused("line 3: the XML is malformed or cut off", () -> read(whole.replace("</graphml>", "")));
        assertRefused("malformed", () -> read(whole + whole));
        assertRefused("line 2: the edge has no target", () -> read(whole.replace("target", "to")));
        assertRefused("hyperedge", () -> read(document("", "directed", "<hyperedge/>")));
        assertRefused("edgedefault is 'mixed'", () -> read(document("", "mixed", "")));
        assertRefused("GEXF", () -> read("<?xml version='1.0'?><gexf/>"));
        assertRefused("complex", () -> read("1i,2 / 3,4").checkWritable("graphml"));
    }

    @Test
    void writesNamesThatCannotBeIds() {
        Problem twins = Problem.builder(Problem.Kind.GRAPH, 3)
                .names(List.of("a", "a", "<\1>"))
                .add(0, 1, 1)
                .add(2, 0, 2)
                .build();
        assertEquals(
                "a (1)>a (2) 1, < >>a (1) 2",
                arcs(read(written(ProblemFile.of(twins), "graphml"), DEFAULTS).problem()));
    }

    @Test
    void findsAFileNamedXmlInAnArchive() throws IOException {
        byte[] archive = zip(
                Map.of("net.xml", bytes(document(WEIGHT, "directed", edge("a", "b", "2"))), "README", bytes("Hello")));
        assertEquals("a>b 2", arcs(read(archive, DEFAULTS).problem()));
    }
}
