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

class EdgeListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,1.5 / b,c,-2 / c,a,3",
                "from,to,weight / a,b,1.5 / b,c,-2 / c,a,3",
                "Prey,Predator,Flow / a,b,1.5 / b,c,-2 / c,a,3",
                "weight,Target,Source / 1.5,b,a / -2,c,b / 3,a,c",
                ",u,v,cost / 0,a,b,1.5 / 1,b,c,-2 / 2,c,a,3",
                ",Prey,Predator,Flow / 0,a,b,1.5 / 1,b,c,-2 / 2,c,a,3",
                "\"from\" \"to\" \"w\" / \"1\" \"a\" \"b\" 1.5 / \"2\" \"b\" \"c\" -2 / \"3\" \"c\" \"a\" 3",
                "Source,Target,Type,Id,Label,Weight / a,b,Directed,0,,1.5 / b,c,Directed,1,,-2 / c,a,Directed,2,,3",
                "a b 1.5 / b\tc  -2 / # a remark / c a 3",
                "a b 1,5 / b c -2,0 / c a 3,0",
                "a;b;1,5 / b;c;(2) / c;a;3",
                "a b {'weight': 1.5} / b c {'colour': 'red', 'weight': -2} / c a {'weight': 3, 'x': 1}",
                "Delays,, / Year,2020, / ,, / from,to,ns / a,b,1.5 / ,, / b,c,-2 / c,a,3 / Total,,2.5 / Source: ONS, 2020",
                "\"a\", \"b\", 1.5 / \"b\", \"c\", -2 / \"c\", \"a\", 3"
            })
    void readsNamedArcs(String text) {
        Problem problem = read(text).problem();
        assertEquals(Problem.Kind.GRAPH, problem.kind());
        assertEquals("a>b 1.5, b>c -2, c>a 3", arcs(problem));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        from,to,w / 1,2,5 / 2,3,1 / 3,1,2                         | 1>2 5, 2>3 1, 3>1 2
        0 1 5 / 1 2 1 / 2 0 2 / 2 0 4                             | 0>1 5, 1>2 1, 2>0 2, 2>0 4
        3 4 / 0 1 5 / 1 2 1 / 2 0 2 / 2 0 4                       | 0>1 5, 1>2 1, 2>0 2, 2>0 4
        1.0e+00 2.0e+00 5e-1 / 2.0e+00 1.0e+00 1.5e+00            | 1>2 0.5, 2>1 1.5
        900,007,1 / 007,900,2                                     | 900>007 1, 007>900 2
        % asym posweighted / % 3 3 3 / 1 2 5 / 2 3 1 / 3 1 2      | 1>2 5, 2>3 1, 3>1 2
        % asym positive / 1 2 5 1200 / 2 1 1 1300                 | 1>2 5, 2>1 1
        % sym positive / 1 2 5 / 2 2 1                            | 1>2 5, 2>1 5, 2>2 1
        `# Directed graph / # FromNodeId\tToNodeId / 0\t7 / 7\t0` | 0>7 1, 7>0 1
        source,target / a,b / b,a                                 | a>b 1, b>a 1
        a,b / b,c / c,a                                           | a>b 1, b>c 1, c>a 1
        u,v / v,w / w,u                                           | u>v 1, v>w 1, w>u 1
        source,sink,1 / sink,source,2                             | source>sink 1, sink>source 2
        Node 1,Node 2,4 / Node 2,Node 1,5                         | Node 1>Node 2 4, Node 2>Node 1 5
        NA,ZA,1 / ZA,NA,2 / ZA,BW,3                               | NA>ZA 1, ZA>NA 2, ZA>BW 3
        a,1,2 / 1,a,3 / 1,2,4 / 2,a,5                             | a>1 2, 1>a 3, 1>2 4, 2>a 5
        5,3,1 / 3,5,4 / 3,8,2 / 8,out,7 / out,5,5                 | 5>3 1, 3>5 4, 3>8 2, 8>out 7, out>5 5
        in 6 4 / 6 in 1 / 6 3 5 / 3 in 1 / 3 6 7                  | in>6 4, 6>in 1, 6>3 5, 3>in 1, 3>6 7
        from,to,w / x,7,9 / x,6,7 / 7,6,5 / 6,x,8                 | x>7 9, x>6 7, 7>6 5, 6>x 8
        id,one,other,km / 1,1,2,5 / 2,2,1,6                       | 1>2 5, 2>1 6
        a,b,7                                                     | a>b 7
        p q 1 / a p 2 / q a 3                                     | p>q 1, a>p 2, q>a 3
        c p 1 / p a 2 / a c 3                                     | c>p 1, p>a 2, a>c 3
        """)
    void readsOtherLists(String text, String expected) {
        assertEquals(expected, arcs(read(text).problem()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        from,to,w / a,b,1 / b,a                       | line 3, cell C3 is empty
        from,to,w / a,b,1 / b                         | line 3, cell B3 is empty
        from,to,w / a,b,1 / c,d,oops                  | line 3, cell C3 holds 'oops'
        from,to,w / x,y, / a,b,1 / b,a,2              | line 2, cell C2 is empty
        a,b,about 3 / b,c,1 / c,a,2                   | line 1, cell C1 holds 'about 3'
        from,to,w / a,b,1 / ,a,2 / b,a,1              | line 3, cell A3 is empty
        from,to,w / a,b,1 / b,c,NaN / c,a,1           | line 3, cell C3: 'NaN'
        from,to,w / a,b,1 / b,a,2,5                   | line 3 has 4 cells
        from,to,w / a,b,1,5 / b,a,2,5                 | line 2 has 4 cells
        % bip unweighted / 1 1 / 1 2                  | bipartite
        """)
    void refusesWithThePlace(String text, String words) {
        assertRefused(words, () -> read(text));
    }

    @Test
    void asksWhichColumnHoldsTheWeights() {
        String text = "from,to,km,minutes / a,b,1,2 / b,a,3,4";
        assertAsks("variable", List.of("km", "minutes"), () -> read(text));
        assertEquals(
                "a>b 2, b>a 4",
                arcs(read(text, DEFAULTS.withVariable("minutes")).problem()));
    }

    @Test
    void ordersNumberedVerticesByValueAndKeepsTheEmptyRowsOfAMatrix() {
        String text = "i,j,x / 4,1,2 / 1,4,8";
        assertEquals(List.of("1", "4"), read(text).problem().names());
        assertMatrix("0 0 0 8; 0 0 0 0; 0 0 0 0; 2 0 0 0", read(text, DEFAULTS.withKind(Problem.Kind.MATRIX)));
    }

    @Test
    void warnsOfWhatItAssumes() {
        assertSays("'b' and 'B'", read("a,b,1 / B,a,2").warnings());
        assertSays(
                "--format edges",
                read("from,to,w / 1.1,1.2,5 / 1.2,2.1,6 / 2.1,1.1,7").warnings());
        assertSays("weight 1", read("from,to / a,b").warnings());
        assertSays("line 2 looks like a row", read("a,b,1 / #java,a,2 / b,a,3").warnings());
        assertEquals(2, read("caf\u00e9,b,1 / b,cafe\u0301,2").problem().size());
    }

    @Test
    void tellsSmallNumbersFromLargeOnesAndFromThoseWithLeadingZeros() {
        Problem problem = read("from,to,w / 0,19,1 / 19,4294967296,2 / 4294967296,07,3 / 07,7,4 / 7,0,5")
                .problem();
        assertEquals("0>19 1, 19>4294967296 2, 4294967296>07 3, 07>7 4, 7>0 5", arcs(problem));
        assertEquals(5, problem.size());
    }
}
