package org.maxbalance.server.http;

import java.util.Optional;
import java.util.Set;

/**
 * Who may use the port.
 *
 * @param loopback whether the port is bound to a loopback address
 * @param origins other sites whose pages may call, as {@code scheme://host[:port]} in lower case
 * @param hosts names under which a loopback port may be reached, besides its own, in lower case
 */
public record Access(boolean loopback, Set<String> origins, Set<String> hosts, Optional<Token> token) {}
