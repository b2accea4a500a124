package org.maxbalance.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.maxbalance.server.job.JobException;

class FormReaderTest {
    private static final String TYPE = "Multipart/Form-Data; boundary=\"XyZ\"";
    private static final String OPENING = """
            --XyZ\r
            Content-Disposition: form-data; name="a"\r
            \r
            1\r
            --XyZ\r
            Content-Disposition: form-data; name="file"; filename="a.csv"\r
            Content-Type: text/csv\r
            \r
            """;
    private static final String CLOSING =
            "\r\n--XyZ\r\nContent-Disposition: form-data; name=\"b\"\r\n\r\n2\r\n--XyZ--\r\n";

    /** The file, the fields and the file's name. */
    private static List<String> read(String... pieces) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        StringBuilder fields = new StringBuilder();
        FormReader form = new FormReader(TYPE, bytes -> bytes.writeTo(file));
        for (String piece : pieces) {
            form.accept(ByteString.copyFrom(piece, ISO_8859_1));
        }
        String fileName = form.finish((name, value) -> fields.append(name).append(value));
        return List.of(file.toString(ISO_8859_1), fields.toString(), fileName);
    }

    @Test
    void aPreambleAnEpilogueAndOddNamesAreTaken() throws IOException {
        String opening = OPENING.replace("name=\"a\"", "name=a").replace("a.csv", "a; name=\\\"x\\\",1:2.csv");
        assertEquals(
                List.of("1", "a1b2", "a; name=\"x\",1:2.csv"), read("hello\r\n" + opening + "1" + CLOSING + "bye"));
    }

    @Test
    void aChangedByteIsReadOrRefusedAndNeverAFault() throws IOException {
        String body = OPENING + "0,1" + CLOSING;
        int refused = 0;
        for (int place = 0; place < body.length(); place++) {
            for (char other : "\r\n\";=-\\ x".toCharArray()) {
                try {
                    read(body.substring(0, place) + other + body.substring(place + 1));
                } catch (JobException expected) {
                    refused++;
                }
            }
        }
        assertTrue(refused > 0);
    }

    @Test
    void theFileKeepsEveryByteWhereverTheBodyIsCut() throws IOException {
        Random random = new Random(1);
        List<String> words = List.of("\r", "\n", "\r\n", "--", "--Xy", "-", " ", "\0", "\u00ff", "1,2");
        for (int round = 0; round < 200; round++) {
            String file = random.ints(random.nextInt(12), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining());
            String body = OPENING + file + CLOSING;
            for (int cut = 0; cut <= body.length(); cut++) {
                assertEquals(
                        List.of(file, "a1b2", "a.csv"),
                        read(body.substring(0, cut), body.substring(cut)),
                        "round " + round + ", cut " + cut);
            }
        }
    }

    @Test
    void aFormThatIsCutOffIsRefused() {
        String body = OPENING + "0,1\n2,0\n" + CLOSING;
        for (int length = 0; length < body.length() - "\r\n".length(); length++) {
            String start = body.substring(0, length);
            assertThrows(JobException.class, () -> read(start), start);
        }
    }
}
