package org.maxbalance.server.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/**
 * The text of a gRPC status. Vert.x escapes more than Node's client restores, and a long text makes Python's client
 * report INTERNAL, so this escapes only what the protocol asks for, and cuts the rest short.
 */
final class StatusText {
    static final String HEADER = "grpc-message";

    private static final int MAX_LENGTH = 2000;
    private static final HexFormat ESCAPE = HexFormat.of().withPrefix("%").withUpperCase();

    private StatusText() {}

    static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int character : text.strip().codePoints().toArray()) {
            if (encoded.length() >= MAX_LENGTH) {
                return encoded + "...";
            }
            String plain = Character.toString(character);
            boolean safe = character >= ' ' && character <= '~' && character != '%';
            encoded.append(safe ? plain : ESCAPE.formatHex(plain.getBytes(UTF_8)));
        }
        return encoded.toString();
    }
}
