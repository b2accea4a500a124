package org.maxbalance.internal.format.graphml;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;
import org.maxbalance.internal.format.core.FileStyle;
import org.maxbalance.internal.format.core.Format;
import org.maxbalance.internal.format.core.Messages;
import org.maxbalance.internal.format.core.ReadContext;
import org.maxbalance.internal.format.core.ReadResult;
import org.maxbalance.internal.format.core.Source;
import org.maxbalance.internal.format.graph.GraphBuilder;
import org.maxbalance.internal.format.graph.Utf8Reader;
import org.maxbalance.internal.format.graph.WeightRule;
import org.maxbalance.internal.format.text.Encodings;

/** GraphML, as NetworkX, igraph, Gephi and yEd write it. Results are directed graphs with a weight and any transit time. */
public final class GraphMl implements Format.Writable {
    private static final WeightRule WEIGHTS =
            new WeightRule(List.of("weight"), Set.of(), Set.of("r", "g", "b", "size"));

    /** An element's name, unless it stands in a comment. */
    private static final Pattern ELEMENT_OR_COMMENT = Pattern.compile("<!--|<(?:\\w+:)?(\\w+)");

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([\\w.:-]{1,40})[\"']");

    @Override
    public String name() {
        return "graphml";
    }

    @Override
    public List<String> extensions() {
        return List.of("graphml");
    }

    /** The first element must be graphml. Dropping the zero bytes makes wide text legible. */
    @Override
    public boolean recognizes(Source source, ReadContext context) throws IOException {
        String head = source.head();
        int start = 0;
        while (start < head.length() && (head.charAt(start) <= ' ' || head.charAt(start) > '~')) {
            start++;
        }
        if (!head.startsWith("<", start)) {
            return false;
        }
        String text = head.replace("\0", "");
        Matcher found = ELEMENT_OR_COMMENT.matcher(text);
        for (int at = 0; at >= 0 && found.find(at); at = text.indexOf("-->", found.end())) {
            if (found.group(1) != null) {
                return found.group(1).equals("graphml");
            }
        }
        return false;
    }

    @Override
    public ReadResult read(Source source, ReadContext context) throws IOException {
        try (Reader text = decoded(source, context);
                XmlElements xml = new XmlElements(text, context)) {
            return GraphBuilder.choose(new GraphMlReader(xml, context).graphs(), context)
                    .build(WEIGHTS, name(), name());
        }
    }

    /**
     * Decodes the file. A byte-order mark or {@code --encoding} outranks the XML declaration, because an editor that
     * recodes a file leaves the declaration as it was.
     */
    private static Reader decoded(Source source, ReadContext context) throws IOException {
        Source text = Encodings.decode(source, context);
        Matcher declared = DECLARED_ENCODING.matcher(source.head());
        if (context.settings().encoding() != null
                || !declared.lookingAt()
                || declared.group(1).toLowerCase(Locale.ROOT).matches("utf.*|.*ascii")) {
            return new Utf8Reader(text, context);
        }
        try {
            Charset charset = Charset.forName(declared.group(1));
            return new InputStreamReader(source.open(), charset);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("line 1: the encoding " + Messages.quoted(declared.group(1))
                    + " is unknown; give the right one with --encoding");
        }
    }

    @Override
    public void check(Problem problem, FileStyle style, String extension) {
        if (problem.isComplex()) {
            throw new BadInputException("GraphML cannot hold complex values; write .mtx, .npz or .mat");
        }
    }

    @Override
    public void write(Problem problem, FileStyle style, String extension, OutputStream out) throws IOException {
        GraphMlWriter.write(problem, out);
    }
}
