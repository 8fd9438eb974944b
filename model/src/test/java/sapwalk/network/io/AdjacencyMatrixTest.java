package sapwalk.network.io;

import static org.assertj.core.api.Assertions.assertThat;
import static sapwalk.network.io.Samples.links;
import static sapwalk.network.io.Samples.options;
import static sapwalk.network.io.Samples.read;
import static sapwalk.network.io.Samples.refusal;
import static sapwalk.network.io.Samples.text;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables of cases, ¶ is a line end and → a tab. */
class AdjacencyMatrixTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ,a,b,c¶a,0,1,-1¶b,1,0,2.5¶c,-1,2.5,0
            ;a;b;c¶a;;1;-1¶b;;;2,5¶c;;;
            name→a→b→c¶c→-1→2.5→0¶a→0→1→-1¶b→1→0→2.5
            "a" "b" "c"¶"a" NA 1 -1¶"b" 1 NA 2.5¶"c" -1 2.5 NA
            a,b,c¶0,1,-1¶1,0,2.5¶-1,2.5,0
            a,0,1,-1¶b,1,0,2.5¶c,-1,2.5,0
            Our shop,,,¶,a,b,c¶a,-,1,-1¶b,1,-,2.5¶c,-1,2.5,-
            ,a,b,c¶a,0¶b,1,0¶c,-1,2.5,0
            ,a,b,c¶a,,+,-¶b,+,,2.5¶c,-,2.5,
            ,,,,¶,,a,b,c¶,a,0,1,-1¶,b,1,0,2.5¶,c,-1,2.5,0
            ,a,b,c,Total¶a,0,1,-1,0¶b,1,0,2.5,3.5¶c,-1,2.5,0,1.5
            ,a,b,c,Yhteensä¶a,0,1,-1,0¶b,1,0,2.5,3.5¶c,-1,2.5,0,1.5¶Yhteensä,0,3.5,1.5,5
            target,a,b,c¶source,,,¶a,0,1,-1¶b,1,0,2.5¶c,-1,2.5,0¶Own data,,,
            ,a,b,c¶0,0,1,-1¶1,1,0,2.5¶2,-1,2.5,0
            Variable,1,2,3¶a,-,,¶b,1,-,¶c,-1,2.5,-
            """)
    void readsLabelledMatrices(String file) {
        LoadedNetwork loaded = read(text(file));
        assertThat(links(loaded)).isEqualTo("a+b a-c b+c*2.5");
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0 1 -1¶1 0 0¶-1 0 0 ¦ ¦ 1+2 1-3
            0,1,0,0¶0,0,-1,0¶0,0,0,0¶0,0,0,0 ¦ ¦ 1+2 2-3 4
            1,0.5,-0.5¶0.5,1,0¶-0.5,0,1 ¦ ¦ 1+2*0.5 1-3*0.5
            0 -1¶-1 0 ¦ ¦ 1-2
            0 5 -1 4 2¶5 0 0 0 0¶-1 0 0 0 0¶4 0 0 0 0¶2 0 0 0 0 ¦ ¦ 1+2*5 1+4*4 1+5*2 1-3
            NA,5,-1¶5,NA,2¶-1,2,NA ¦ ¦ 1+2*5 1-3 2+3*2
            ,5,-1¶5,,2¶-1,2, ¦ ¦ 1+2*5 1-3 2+3*2
            ,7,5,6¶7,0,1,-1¶5,1,0,0¶6,-1,0,0 ¦ ¦ 5+7 6-7
            10 20 30¶10 0 1 -1¶20 1 0 0¶30 -1 0 0 ¦ ¦ 10+20 10-30
            10,20,30¶0,1,-1¶1,0,0¶-1,0,0 ¦ ¦ 10+20 10-30
            4¶0 1 0 0¶1 0 -1 0¶0 -1 0 0¶0 0 0 0 ¦ ¦ 1+2 2-3 4
            ,0,1,2¶0,0,1,-1¶1,1,0,0¶2,-1,0,0 ¦ ¦ 0+1 0-2
            0,1,2,3¶0,1,0,0¶1,0,-1,0¶0,-1,0,0¶0,0,0,0 ¦ ¦ 0+1 1-2 3
            "","V1","V2","V3"¶"1",0,1,-1¶"2",1,0,0¶"3",-1,0,0 ¦ ¦ 1+2 1-3
            "","New.York","b"¶"New York",0,-1¶"b",-1,0 ¦ ¦ New York-b
            0 1 1¶2 0 -1¶1 2 0 ¦ format=matrix ¦ 1+2*1.5 1+3
            ,8,2,7,9¶8,,-1,,¶2,,,1,¶7,,,,¶9,,,, ¦ ¦ 2+7 2-8 9
            source,2,3,4¶1,1,-1,¶2,,1,1 ¦ ¦ 1+2 1-3 2+3 2+4
            ,a,b,All¶a,0,1,-1¶b,1,0,1¶All,-1,1,0 ¦ ¦ All+b All-a a+b
            ,a,b,All¶a,0,-1,-0.5¶b,-1,0,-0.5¶All,-0.5,-0.5,-0.5 ¦ ¦ a-b
            user,p,q¶ann,1,-1¶bob,0,1¶cy,1,0 ¦ format=matrix ¦ ann+p ann-q bob+q cy+p
            """)
    void readsNumberedMatrices(String file, String keys, String expected) {
        assertThat(links(text(file), options(keys))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0,1,0,0,0¶1,0,-1,0,0¶0,-1,0,0,0¶0,0,0,0,1 ¦ ¦ of 5 columns, but it has 4 rows
            0,1,0,0¶1,0,-1¶0,-1,0,0¶0,0,0,0 ¦ ¦ line 2: this row of the matrix has 3 values
            0,1,0,0¶1,0,x,0¶0,-1,0,0¶0,0,0,0 ¦ ¦ line 2: 'x' is not a sign
            ,a,b,c¶a,0,1,-1¶b,1,0,1 ¦ ¦ but it has 2 rows
            ,a,b,c¶a,0,1,-1¶b,1,0,1¶d,0,0,0 ¦ ¦ line 4: no column of the matrix has this row's label
            ,p,q,r¶a,0,1,-1¶b,1,0,1 ¦ ¦ no column of the matrix has this row's label
            ,a,b,c¶a,0,1,-1¶a,1,0,1¶c,0,0,0 ¦ ¦ line 3: a second row has the label
            ,a,b,c¶a,0,1,-¶b,1,0,1¶c,-,1,0 ¦ ¦ a dash in the matrix
            a,b,1¶b,c,-1 ¦ format=matrix ¦ not a square table
            p,a,b,c,price¶a,0,1,-1,4¶b,1,0,1,2¶c,-1,1,0,3 ¦ ¦ a column 'price' with no row
            ,a,b,c¶a,0,50%,-40%¶b,50%,0,30%¶c,-40%,30%,0 ¦ ¦ line 2: '50%' is not a number
            ,name,tea,jam¶0,tea,0,-1¶1,jam,-1,0 ¦ ¦ it looks like a matrix
            user,p,q,s¶ann,1,-1,0¶bob,0,1,1¶cy,-1,0,1¶di,1,1,0 ¦ ¦ network.format=matrix
            """)
    void namesTheCause(String file, String keys, String message) {
        refusal(text(file), options(keys)).hasMessageContaining(message);
    }
}
