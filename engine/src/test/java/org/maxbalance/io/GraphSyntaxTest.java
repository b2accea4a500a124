package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxbalance.Problem;

/** The grammars of GML, DOT, Pajek and TNTP. */
class GraphSyntaxTest {
    static final String TNTP = "<NUMBER OF NODES> 4 / <NUMBER OF LINKS> 2 / <END OF METADATA> /  / "
            + "~\tInit node\tTerm node\tCapacity\tFree Flow Time\tB\t; / \t3\t1\t900\t2.5\t0.15\t; / \t1\t3\t800\t4\t0.15;";
    static final String TRIPS = "<NUMBER OF ZONES> 3 / <TOTAL OD FLOW> 15.5 / <END OF METADATA> / "
            + "Origin \t2 /  1 : 4.0;  2 : 0.0; / 3 :5.5; / Origin 1 / 2 : 6;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph[directed 1 node[id 1]node[id 2]edge[source 2 target 1 weight 1.5E-07]]                | 2>1 1.5E-7
            Creator "a [b]" / # c / graph / [ edge [ source 0 target 1 value 2 ] node [ id 0 ] node [ id 1 ] ] | 0>1 2, 1>0 2
            graph [ edge [ source "a" target "b" weight "3" graphics [ line [ x 1 ] ] ] directed 1 ]    | a>b 3
            graph [ directed 1 node [ id 7 label "&auml;&#233; &x;" ] edge [ source 07 target 7.0 ] ]   | \u00e4\u00e9 &x;>\u00e4\u00e9 &x; 1
            graph [ edge [ source 1 target 2 directed 1 ] edge [ source 2 target 3 ] ]                  | 1>2 1, 2>3 1, 3>2 1
            graph [ directed 1 edge [ source 1 target 2 weight NP.FLOAT64(0.5) ] ]                      | 1>2 0.5
            digraph{a->b->c[weight=-.5]}                                                                | a>b -0.5, b>c -0.5
            /* a */ GRAPH "G" { // b / a--b [weight=1e-5, color=red; x=y][weight="2"] }                 | a>b 2, b>a 2
            digraph { {a b} -> {c; d}; e, f -> a }                                | a>c 1, a>d 1, b>c 1, b>d 1, e>a 1, f>a 1
            digraph { edge [weight=2] a -> b { edge [weight=3] b -> c } c -> a }                        | a>b 2, b>c 3, c>a 2
            digraph { subgraph s { edge [weight=3] a } subgraph s { b -> c } -> d }            | b>c 3, a>d 1, b>d 1, c>d 1
            strict graph { a -- b [weight=2] edge [weight=9] b -- a; c -- a; a -- c [weight=4] } | a>b 2, b>a 2, c>a 4, a>c 4
            digraph { a -> b [key=1, weight=2]; a -> b [key=1, weight=3]; a -> b [weight=4] }           | a>b 3, a>b 4
            digraph { "a" + "b":p:n -> "say \\"node\\"" -> <c> [label=<<b>7</b>>] }      | ab>say "node" 7, say "node">c 7
            digraph { n1 [label="a\\nb"]; n2 [label="\\N"]; n1 -> n2 [penwidth=3] }                      | a b>n2 1
            digraph { a [label="Ash"]; a -> b [label="1d2"] }                                           | a>b 1
            % c / *vertices 3 / 2 "b c" 0.1 0.2 / *ARCS / 1 2 3 c Blue / *Edges / 2 3 l "x y" | 1>b c 3, b c>3 1, 3>b c 1
            *Vertices 3 / *Arcslist / 1 2 3 / 2 / *Edgeslist / 3 2                              | 1>2 1, 1>3 1, 3>2 1, 2>3 1
            *Vertices 2 / *Matrix / 0 2.5 / -1 0.0                                                      | 1>2 2.5, 2>1 -1
            *Vertices 2 / *Arcs / 1 2 % 7 / 2 1 3 % 7                                                   | 1>2 1, 2>1 3
            *Vertices 3 1 / *Matrix / 0 4                                                               | 1>3 4, 3>1 4
            *Vertices 2 / 0 a / 1 b / *Arcs / 0 1 5 [1-3] / b a                                         | a>b 5, b>a 1
            *Network n / *Vertices 2 / *Arcs / 2 1 3 / *Partition p / *Vertices 2 / 1 / 2               | 2>1 3
            <NUMBER OF LINKS> 1 / ~ link_id to from minutes ; / 1 7 8 2.5 ;                             | 8>7 2.5
            digraph { graph [rankdir=LR] a -> b }                                                       | a>b 1
            <NUMBER OF LINKS> 2 / ~ Tail Head : Cost ; / 70 5 : 2 ; 5 70 : 3 ; ~ both ways              | 70>5 2, 5>70 3
            """)
    void reads(String text, String expected) {
        for (String lineBreak : List.of("\n", "\r\n", "\r")) {
            assertEquals(
                    expected,
                    arcs(read("\ufeff" + text.replace(" / ", lineBreak)).problem()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph [ node [ id 1 ] / node [ id 1 ] ]                    | line 2: a second node has the id '1'
            graph [ edge [ source 1 ] ]                                | the edge has no target
            graph [ node [ id 1 ]                                      | cut off
            graph [ / node [ id 1 label "a ] / ]                       | line 2: the quotation mark is never closed
            graph [ directed 2 ]                                       | 0 or 1
            graph [ edge [ source 1 target 2 weight 1 weight 2 ] ]     | not a finite number
            digraph { a -> b                                           | cut off
            digraph { / a -- b }                                       | line 2: a digraph's edges are written ->
            digraph my-graph { a -> b }                                | '{' must come next, but there is '-graph'
            digraph { a -> }                                           | a vertex must come next, but there is '}'
            digraph { a -> b } c                                       | 'digraph' or 'graph' must come next
            digraph { a -> b /* }                                      | the comment is never closed
            digraph { a -> b [weight=1e999] }                          | not a finite number
            *Vertices 2 / *Arcs / 1 3                                  | line 3: there is no vertex '3'
            *Vertices 2 / *Arcs / 0 1                                  | counts from 1
            *Vertices 2 / *Arcs / 1 2 1,5                              | --decimal comma
            *Vertices 2 / *Matrix / 0 1 / 1                            | after 3 of its 4 values
            *Vertices 2 / 1 a / 2 b / 1 2 3                            | is the line *Arcs or *Edges missing?
            *Vertices 2 / *Events                                      | '*events' is unknown
            *Arcs / 1 2                                                | the line *Vertices
            <NUMBER OF LINKS> 2 / 1 2 3 ;                              | after 1 of the 2 links
            <NUMBER OF LINKS> 2 / 1 2 3 4 ; / 2 1 3                    | line 3: the link has 3 values
            <NUMBER OF ZONES> 2 / Origin 1 / 2 :                       | line 3
            """)
    void refuses(String text, String words) {
        assertRefused(words, () -> read(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph,digraph / 1,2 / 3,4", "*vertices,*arcs / 1,2 / 3,4", "graph,a [m] / 1,2 / 3,4"})
    void leavesTablesWithSuchWordsAlone(String text) {
        assertMatrix("1 2; 3 4", read(text));
    }

    @Test
    void ordersNumberedVerticesOfDotByValue() {
        assertMatrix("0 0; 5 0", read("digraph { 10 -> 9 [weight=5] }", DEFAULTS.withKind(Problem.Kind.MATRIX)));
    }

    @Test
    void warnsWhereADrawingShowsOtherArcs() {
        assertSays("--undirected", read("digraph { edge [dir=none] a -> b }").warnings());
        assertSays("invisible", read("digraph { a -> b [style=invis] }").warnings());
    }

    @Test
    void readsOneRelationOfPajekOrAll() {
        String text = "*Vertices 2 / *Arcs :1 \"likes\" / 1 2 3 / *Arcs :2 \"owes to\" / 2 1 4 / *Arcs / 1: 2 2 5";
        assertEquals("1>2 3, 2>1 4, 2>2 5", arcs(read(text).problem()));
        assertSays("--variable picks one of likes, 'owes to'", read(text).warnings());
        ProblemFile likes = read(text, DEFAULTS.withVariable("likes"));
        assertEquals("1>2 3, 2>2 5", arcs(likes.problem()));
        assertEquals(List.of("other relations"), likes.leftOut());
    }

    @Test
    void asksForTheColumnOfATntpNetwork() {
        assertAsks("variable", List.of("Capacity", "Free Flow Time"), () -> read(TNTP));
        for (ReadOptions options : List.of(
                DEFAULTS.withWeight("free flow time"),
                DEFAULTS.withWeight("4"),
                DEFAULTS.withFormat("edges").withVariable("Free Flow Time"))) {
            ProblemFile file = read(TNTP, options);
            assertEquals("3>1 2.5, 1>3 4", arcs(file.problem()));
            assertEquals(4, file.problem().size());
            assertEquals(List.of(), file.warnings());
        }
        ProblemFile bare = read(TNTP.replace("\tCapacity", ""), DEFAULTS.withWeight("length"));
        assertEquals("3>1 2.5, 1>3 4", arcs(bare.problem()));
        assertSays("usual order", bare.warnings());
    }

    @Test
    void readsTripsAsAMatrix() {
        assertMatrix("0 6 0; 4 0 5.5; 0 0 0", read(TRIPS));
        assertEquals(List.of(), read(TRIPS).warnings());
        assertSays("add up to 9.5", read(TRIPS.replace("2 : 6;", "")).warnings());
    }

    @Test
    void passesOverALineOfControlCharactersInPajek() {
        assertEquals("1>2 3", arcs(read("*Vertices 2 / *Arcs / 1 2 3 / \u001a").problem()));
    }

    @Test
    void refusesADamagedDotFileAsThat() {
        assertRefused("graph", () -> read("a title / digraph { / a -> b / }", DEFAULTS.withFileName("g.dot")));
    }
}
