package org.maxbalance.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.maxbalance.Refusals.assertRefused;
import static org.maxbalance.io.Fixtures.DEFAULTS;
import static org.maxbalance.io.Fixtures.arcs;
import static org.maxbalance.io.Fixtures.assertAsks;
import static org.maxbalance.io.Fixtures.assertMatrix;
import static org.maxbalance.io.Fixtures.assertSays;
import static org.maxbalance.io.Fixtures.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxbalance.BadInputException;
import org.maxbalance.Problem;

/** What a file declares outranks its shape, and an answer to a question gives the reading that it names. */
class LayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Source,Target,Type,Weight / a,b,Undirected,2 / b,c,Directed,3   |                       | a>b 2, b>a 2, b>c 3
        u,v,directed,cost / a,b,FALSE,2 / b,c,TRUE,3                    |                       | a>b 2, b>a 2, b>c 3
        a,b,2 / b,b,3                                                   | --undirected          | a>b 2, b>a 2, b>b 3
        row,to,from,n / 1,8,7,2 / 2,7,8,3                               | --weight n            | 7>8 2, 8>7 3
        stop_to,stop_from,n / 8,7,2 / 7,9,3                             |                       | 7>8 2, 9>7 3
        ToNode,FromNode,n / 8,7,2 / 7,9,3                               |                       | 7>8 2, 9>7 3
        origin_id,origin_name,dest_id,dest_name,weight / 1,x,2,y,5 / 2,y,1,x,6 |                | 1>2 5, 2>1 6
        link,p,q,s / 1,5,6,20 / 2,6,5,30                                |                       | 5>6 20, 6>5 30
        Source,Target,Id / a,b,0 / b,a,1                                |                       | a>b 1, b>a 1
        x,y,z,t / 9,a,b,1.5 / 8,b,a,2.5                                 | --from z --weight 4   | b>a 1.5, a>b 2.5
        9,5,6,1.5 / 8,6,5,2.5                                           | --from 2 --to 3 --weight 4 | 5>6 1.5, 6>5 2.5
        from,to,2019,2020 / a,b,1,2 / b,a,3,- / b,c,-,4                 | --weight 2020         | a>b 2, b>c 4
        Out,In,Y2019 x,Y2020 x / Out,In,t,t / a,b,1,2 / b,a,3,4         | --weight y2019        | a>b 1, b>a 3
        from,to,w / a,a,N/A / a,b,1 / b,a,-inf                          |                       | a>b 1
        from,to,w / a,b,1 / ,c,2 / ,d,3 / b,a,4 / ,c,5                  |                       | a>b 1, a>c 2, a>d 3, b>a 4, b>c 5
        from,to,w / a,b,1 / from,to,w / b,a,2                           |                       | a>b 1, b>a 2
        `# weight source target / 1.5 7 8 / 2.5 8 7`                    |                       | 7>8 1.5, 8>7 2.5
        3 3 4 / 0 1 5 / 1 2 6 / 2 0 7 / 2 1 8                           |                       | 0>1 5, 1>2 6, 2>0 7, 2>1 8
        3 4 / 1 2 / 2 3 / 3 1 / 3 2                                     |                       | 1>2 1, 2>3 1, 3>1 1, 3>2 1
        0,1,2 / 1,2,5 / 2,3,6 / 3,1,7 / 3,2,8                           | --header yes          | 1>2 5, 2>3 6, 3>1 7, 3>2 8
        0,1,2 / 1,2,5 / 2,1,6 / 1,1,7                                   | --header no           | 0>1 2, 1>2 5, 2>1 6, 1>1 7
        ,0,1,2 / 0,4,5,9 / 1,5,6,8 / 2,6,4,7 / 3,6,5,3                  |                       | 4>5 9, 5>6 8, 6>4 7, 6>5 3
        x,y / a,b / b,a                                                 | --header no           | x>y 1, a>b 1, b>a 1
        1 2 {'cap': np.int64(4), 'km': 9} / 2 1 {'cap': 5, 'km': 8}     | --weight cap          | 1>2 4, 2>1 5
        Importing port,Exporting port,t / a,b,1 / b,c,2                 |                       | b>a 1, c>b 2
        capture_ff,launch_ff,slack / a,b,1 / b,c,2                      |                       | b>a 1, c>b 2
        arr_port,dep_port,n / a,b,1 / b,c,2                             |                       | b>a 1, c>b 2
        from,to,w / a,b,1 / ,c,2 / b,a,4 / ,c,5                         |                       | a>b 1, a>c 2, b>a 4, b>c 5
        Endpoint Startpoint Slack / ------- / b a -1.5 (VIOLATED) / a b 2 (MET) |               | a>b -1.5, b>a 2
        from_stop,to_stop,dep,arr,weight / a,b,8:00,8:10,1 / b,a,9:00,9:10,2 |                  | a>b 1, b>a 2
        reg1,reg2,launch_clock,capture_clock,weight / a,b,x,y,1 / b,a,y,y,2 |                   | a>b 1, b>a 2
        buyer,seller,paid / a,b,1 / b,c,2                               |                       | a>b 1, b>c 2
        5,a,b,100 / 6,b,c,200 / 7,c,a,300                               |                       | a>b 5, b>c 6, c>a 7
        from to / <s> the / the <unk> / <unk> <s>                       |                       | <s>>the 1, the><unk> 1, <unk>><s> 1
        (0, 0) (0, 1) 2 / (0, 1) (1, 1) 3 / (1, 1) (0, 0) 4             |                       | (0, 0)>(0, 1) 2, (0, 1)>(1, 1) 3, (1, 1)>(0, 0) 4
        Zielort,Herkunftsort,n / a,b,1 / b,c,2                          |                       | b>a 1, c>b 2
        1,a,2,b,30 / 2,b,1,a,40 / 2,b,3,c,50                            |                       | a>b 30, b>a 40, b>c 50
        from,to,n / a,b,1 / a,c,2 / a Total,,3 / b,a,4 / b Total,,4 / Grand Total,,7 |          | a>b 1, a>c 2, b>a 4
        (0, 0) (0, 1) {'weight': 2} / (0, 1) (0, 0) {'weight': 3}       |                       | (0, 0)>(0, 1) 2, (0, 1)>(0, 0) 3
        (0, 0) (0, 1) 2.5 / (0, 1) (0, 0) 3                             |                       | (0, 0)>(0, 1) 2.5, (0, 1)>(0, 0) 3
        `# A tibble: 2 x 3 /   to from w /   <chr> <chr> <dbl> / 1 a b 2.5 / 2 b c 1` |         | b>a 2.5, c>b 1
        """, quoteCharacter = '`')
    void readsLists(String text, @Nullable String flags, String expected) {
        ProblemFile file = read(text, Answers.options(flags == null ? "" : flags));
        assertEquals(expected, arcs(file.problem()), file.notes().toString());
        assertEquals(Problem.Kind.GRAPH, file.problem().kind());
        assertFalse(
                file.warnings().toString().contains("ignored"), file.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ,a,b / a,N/A,2 / b,3,N/A                                          |               | 0 2; 3 0 | a,b
        ,a,b / a,x,2 / b,3,x                                              |               | 0 2; 3 0 | a,b
        Inf 2.5 / 3 Inf                                                   |               | 0 2.5; 3 0 |
        ,B,B+,B\u2212 / B-,1,2,3 / B,4,5,6 / B+,7,8,9                     |               | 3 1 2; 6 4 5; 9 7 8 | B-,B,B+
        ,,s,,n / ,,x,y,x / n,x,1,2,3 / s,x,4,5,6 / ,y,7,8,9               |               | 3 1 2; 6 4 5; 9 7 8 | n/x,s/x,s/y
        r,,n,n,s / k,,x,y,x / r,k,,, / n,x,1,2,3 / n,y,4,5,6 / s,x,7,8,9  |               | 1 2 3; 4 5 6; 7 8 9 | n/x,n/y,s/x
        2 2 / 1.5 2 / 3 4                                                 | --range A2:B3 | 1.5 2; 3 4 |
        3 3 / 1.5 2 3 / 4 5 6 / 7 8 0                                     |               | 1.5 2 3; 4 5 6; 7 8 0 |
        70,20 / 1.5,2 / 3,4                                               | --header yes  | 1.5 2; 3 4 | 70,20
        0,9,5,7 / 5,1,2,3 / 7,4,5,6 / 9,7,8,0                             | --range B2:D4 | 2 3 1; 5 6 4; 8 0 7 | 5,7,9
        row,column,value / 1,2,-5 / 2,1,7 / 2,2,1                         |               | 0 -5; 7 1 |
        zip,1007,1003,1005 / 01003,1,2,3 / 01005,4,5,6 / 01007,7,8,0      |               | 2 3 1; 5 6 4; 8 0 7 | 01003,01005,01007
        ,west,east / east,1,2 / west (a),3,4                              |               | 2 1; 4 3 | east,west (a)
        ,To Ohio,To South Dakota,To North Dakota / From Ohio,0,1,2 / From North Dakota,3,4,0 / From South Dakota,5,0,6 | | 0 2 1; 3 0 4; 5 6 0 | From Ohio,From North Dakota,From South Dakota
        Trees: 500 / Error rate: 5% / Confusion matrix: /   a b error / a 38 1 0.03 / b 2 33 0.06 | | 38 1; 2 33 | a,b
        ,said b,said a / was a,1,2 / was b,3,4                            |               | 2 1; 4 3 | was a,was b
        ,,a,b,c,Total / ,,1,2,3, / a,1,5,6,8,19 / b,2,7,9,4,20 / c,3,2,2,7,11 / Total,,14,17,19, | | 5 6 8; 7 9 4; 2 2 7 | a,b,c
        ,ore,oil,Manuf. / ore,1,2,9 / oil,3,4,8 / Manufacturing,5,6,7 / pay,30,50,70 | | 1 2 9; 3 4 8; 5 6 7 | ore,oil,Manufacturing
        no,,ore,oil,Trade 1/,Exports / 11,ore,1,2,9,40 / 17,oil,3,4,8,70 / 45,Trade,5,6,7,20 | | 1 2 9; 3 4 8; 5 6 7 | ore,oil,Trade
        0.1+101 2.0 / 3.0 -0.5-120                                        |               | 1.0E100 2; 3 -5.0E-121 |
        """)
    void readsMatrices(String text, @Nullable String flags, String expected, @Nullable String names) {
        ProblemFile file = read(text, Answers.options(flags == null ? "" : flags));
        assertMatrix(expected, file);
        assertEquals(names == null ? "" : names, String.join(",", file.problem().names()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0,1,2 / 1,2,5 / 2,3,6 / 3,1,7 / 3,2,8                                     | header   | yes,no
        70,20 / 1.5,2 / 3,4                                                       | header   | yes
        0,9,5,7 / 5,1,2,3 / 7,4,5,6 / 9,7,8,0                                     | range    | B2:D4,A1:D4
        ,a,b / a,1,2 / b,3,4 / 2021 / a,5,6 / b,7,8                               | range    | B2:C3,B5:C6
        ,a,b,RoW / a,1,2,9 / b,3,4,8 / Abroad,6,5,1                               | range    | B2:C3,B2:D4
        from_city,to_city,from_zip,to_zip,weight / a,a,1,2,5 / a,b,2,3,6 / b,a,3,1,7 | from  | from_city,from_zip
        ,b,c,d / a,5,1,2 / b,3,8,4 / c,7,6,9                                      | range    | B3:C4
        from,to,weight_a,weight_b / a,b,1,2 / b,a,3,4                             | variable | weight_a,weight_b
        """)
    void asksWhenTwoReadingsFitAndReadsEither(String text, String option, String candidates) {
        List<String> answers = List.of(candidates.split(",", -1));
        assertAsks(option, answers, () -> read(text));
        Set<String> problems = new HashSet<>();
        answers.forEach(answer -> problems.add(
                arcs(read(text, Answers.with(DEFAULTS, option, answer)).problem())));
        assertEquals(answers.size(), problems.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 / 3.5 0 / 4 5 0                                        | triangle
        1,-inf / 2,3                                             | --as graph
        from to w / New York Los Angeles 5 / San Jose New York 6 | line 2 has 5 cells, but line 1 has 3
        a b c / b c a / c a b                                    | adjacency list
        u,v,Type / a,b,Directed / b,a,Sideways                   | cell C3 holds 'sideways'
        '#make.py / # GMT Mon Jan  5 10:00:00 2026 / # / 1 2 3 / 2 3 1' | adjacency list of NetworkX
        4\u00d73 Matrix{Int64}: / 1 2 5 / 2 3 1 / 3 1 4 / 1 3 2    | 4 rows and 3 columns of numbers; pick a square
        A = 2\u00d72 / 1000 \u00d7 / 1 2 / 3 4                     | no power of ten
        'a b <-- classified as / 50 3 | a = yes / 7 40 | b = no' | Weka
        ,a,b / a,1,2024-03-01 / b,3,4                            | is a date
        """)
    void refusesByName(String text, String words) {
        assertRefused(words, () -> read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        current city,city a year ago,n / a,b,1 / b,c,2                                | use --from 2 --to 1
        city a year ago,current city,n / a,b,1 / b,c,2                                |
        from,to,year,value / a,b,2020,1 / b,a,2020,2 / a,b,2021,3                     | several values of 'year'
        from,to,year,value / a,b,2020,1 / b,a,2021,2 / a,b,2020,3                     |
        from,to,w / a,b,11 / a,c,12 / b,a,13 / b,c,14 / a,World,90 / b,World,70       | 'World' may be a total
        from,to,w / a,b,11 / a,c,12 / b,a,13 / b,c,14 / a,World,9 / b,World,7         |
        from,to,run,platform / a,b,00:12,1 / b,a,01:05,4                              | since '00:12' is not a plain number
        from,to,delay,fanout / a,b,1.2ns,1 / b,a,850 ps,4                             | since '1.2ns' is not a plain number
        from,to,leaves,weight / a,b,08:12,1 / b,a,09:05,4                             |
        from,to,km,oneway / a,b,5,no / b,c,4,yes                                      | 'oneway' was left out
        from,to,km,oneway / a,b,5,no / b,a,5,no / b,c,4,yes                           |
        from,to,w / 07,8,1 / 8,7,2                                                    | '7' and '07' were read as two vertices
        from,to,w / a,b,1 / b,c,.. / b,a,2                                            | cell C3 holds '..'
        ,a,b / a,1,.. / b,3,4                                                         | cell C2 holds '..'
        ,a,b,Average / a,10,30,20 / b,50,90,70 / Average,30,60,45                     | 'Average' may only repeat
        ,Good,Poor,Average / Good,80,10,10 / Poor,20,70,10 / Average,15,15,70         |
        from,to,km,direction / a,b,5,both / b,c,4,one-way                             | 'direction' was left out
        from,to,km,direction / a,b,5,north / b,c,4,east                               |
        from,to,line,minutes / a,b,12a,5 / b,c,14b,4                                  |
        city,home_team,goals / a,b,5 / b,c,4                                          |
        ,Poor,Average,Good / Poor,10,30,20 / Average,50,90,70 / Good,30,60,45         |
        ,a,of which x,b / a,10,3,20 / of which x,5,1,7 / b,30,6,45                    | 'of which x' may only repeat
        """)
    void warnsOnlyOfAFileThatMayMeanAnotherProblem(String text, @Nullable String words) {
        List<String> warnings = read(text).warnings();
        assertEquals(words == null ? 0 : 1, warnings.size(), warnings.toString());
        if (words != null) {
            assertSays(words, warnings);
        }
    }

    @Test
    void namesTheCellWhenTheChosenWeightsAreNoNumbers() {
        assertRefused(
                "cell C2 holds '00:12'", () -> read("from,to,run / a,b,00:12 / b,a,00:07", DEFAULTS.withWeight("run")));
    }

    @Test
    void takesRisingCodesOverASquareForItsHeadings() {
        String row = " / 0.5" + ",2".repeat(7);
        ProblemFile file = read("101,102,103,205,206,310,311,999" + row.repeat(8));
        assertEquals("999", file.problem().label(7));
        assertEquals(64, file.problem().entryCount());
    }

    @Test
    void offersTheColumnsWhenAnOptionNamesNone() {
        assertAsks("to", List.of("p", "q", "n"), () -> read("p,q,n / a,b,1 / b,a,2", DEFAULTS.withTo("r")));
        assertSays(
                "--undirected was ignored",
                read(",a,b / a,1,2 / b,3,4", DEFAULTS.withUndirected(true)).warnings());
    }

    @Test
    void tellsTheRoleOfEveryCell() {
        assertEquals(
                List.of(
                        new FilePart("data", "columns B-C", 4, "10"),
                        new FilePart("names", "column A", 2, "a"),
                        new FilePart("headings", "row 2", 4, "a"),
                        new FilePart("totals", "row 5", 3, "Total"),
                        new FilePart("totals", "column E", 2, "37"),
                        new FilePart("notes", "rows 1, 6", 2, "Use"),
                        new FilePart("unused", "column D", 2, "7")),
                read("Use / ,a,b,Exports,Total / a,10,20,7,37 / b,30,40,8,78 / Total,40,60,, / Source: us")
                        .parts());
        assertEquals(List.of(), read("from,to,w / a,b,1").leftOut());
    }

    @Test
    void aColumnOfTruthValuesMayDeclareArcsBidirectional() {
        assertEquals(
                "a>b 5, b>a 5, b>c 7",
                Fixtures.arcs(read("from,to,metres,bidirectional / a,b,5,true / b,c,7,false")
                        .problem()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pay,9,7,,, / rent,3,2,,, / duty,1,6,,,
        pay,9,7,0,0,0 / rent,3,2,0,0,0 / duty,1,6,0,0,0 / staff,2,2,0,0,0
        pay,9,7,,, / rent,3,2,,, / duty,1,6,5,4,8 / staff,2,2,,,
        """)
    void findsTheSectorsOfAnInputOutputTableAmongMoreRowsAndColumnsOfOtherKinds(String valueAdded) {
        ProblemFile file =
                read(",grain,steel,homes,state,abroad / grain,4,31,17,8,5 / steel,12,6,40,3,29 / " + valueAdded);
        assertMatrix("4 31; 12 6", file);
        assertSays("(first 'pay') and columns D-F (first 'homes') were left out", file.warnings());
    }

    @Test
    void keepsAFullSquareWholeThoughOnlyItsFirstNamesAgree() {
        ProblemFile file = read(",grain,steel,HH,GOV,ROW / grain,4,31,17,8,5 / steel,12,6,40,3,29"
                + " / homes,9,7,,2,1 / state,3,2,6,, / abroad,1,6,,,");
        assertEquals(
                List.of("grain", "steel", "homes", "state", "abroad"),
                file.problem().names());
    }

    @Test
    void offersNoRangeThatIsSquareOnlyWithItsRowOfTotals() {
        BadInputException refusal = assertThrows(
                BadInputException.class,
                () -> read(",x,y,z,Total / a,10,21,33,64 / b,45,52,67,164 / All,55,73,100,228"));
        assertFalse(refusal instanceof AmbiguousInputException, refusal.getMessage());
        assertSays("not square", List.of(refusal.getMessage()));
    }

    @Test
    void warnsIfARangePairsARowWithAnotherColumnThanItsOwn() {
        ReadOptions range = DEFAULTS.withRange("B2:D4");
        assertSays(
                "the row 'a' was paired by its place with the column 'out'",
                read(",out,a,b / a,1,2,3 / b,4,5,6 / in,7,8,0", range).warnings());
        assertEquals(
                List.of(),
                read(",a,b,out / a,1,2,3 / b,4,5,6 / in,7,8,0", range).warnings());
    }

    @Test
    void pairsALastNameThatDiffersPastAnIndexAndRowsOfErrors() {
        ProblemFile file = read(",to,AA,A,BB,B,C,D / 1,AA,90,7,2,1,0,0 / 2,,-3,-2,-1,-1,0,0 / 3,A,5,80,9,6,0,0"
                + " / 4,,-2,-4,-3,-1,0,0 / 5,BB,1,8,70,11,6,4 / 7,B,0,2,9,71,10,8 / 9,C/CC,0,0,1,8,60,31");
        assertEquals(List.of("AA", "A", "BB", "B", "C/CC"), file.problem().names());
    }
}
