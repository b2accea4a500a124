package org.maxbalance.server.http;

import com.google.protobuf.ByteString;
import java.io.IOException;

/** Takes the next bytes of an upload. It may block. */
interface ByteSink {
    void accept(ByteString bytes) throws IOException;
}
