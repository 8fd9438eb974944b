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
class EdgeListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a,b,1¶a,c,-1¶b,c,2.5
            a;b;1¶a;c;-1¶b;c;2,5
            a→b→1¶a→c→-1¶b→c→2,5
            a b 1¶a c -1¶b c 2,5
            a b 1,0¶a c -1,0¶b c 2,5
            a|b|1¶a|c|-1¶b|c|2.5
            a , b , +1¶  a, c, −1 ¶b, c, 25e-1
            a→→b→1¶a→c→→-1¶b→c→2.5
            a b→1¶a c→-1¶b c→2.5
            "a","b","1"¶"a","c","-1"¶"b","c","2,5"
            'a','b',1¶'a','c',-1¶'b','c',2.5
            `# links¶¶a b 1 # first¶% more¶a c -1¶// last¶b c 2.5¶¶`
            ,,¶a,b,1¶,,¶a,c,-1¶b,c,2.5¶,,
            ,a,b,1¶,a,c,-1¶,b,c,2.5
            a,b,1,1407470400¶a,c,-1,1376539200¶b,c,2.5,1369713600
            1,a,b¶-1,a,c¶2.5,b,c
            source,target,sign¶a,b,1¶a,c,-1¶source,target,sign¶b,c,2.5
            WEIGHT,TARGET,SOURCE¶1,b,a¶-1,c,a¶2.5,c,b
            Source,Target,Type,Id,Label,timeset,Weight¶a,b,Undirected,0,,,1.0¶a,c,Undirected,1,,,-1.0¶b,c,Undirected,2,,,2.5
            Source,Target,Type,Weight¶a,b,Complement,1¶a,c,Substitute,1¶b,c,complement,2.5
            from,to,weight,sign¶a,b,1,+¶a,c,,-¶b,c,2.5,positive
            source,target,weight,label¶a,b,1,1¶a,c,1,-1¶b,c,2.5,1
            source,target,note,rating¶a,b,-,1¶a,c,-,-1¶b,c,-,2.5
            year,country_a,country_b,score¶1990,a,b,1¶1991,a,c,-1¶1992,b,c,2.5
            item,other,sign,from,to¶a,b,1,1990,1995¶a,c,-1,1991,1992¶b,c,2.5,1993,1999
            source_name,source_id,target_name,target_id,sign¶A,a,B,b,1¶A,a,C,c,-1¶B,b,C,c,2.5
            a,b,sign¶a,b,1¶a,c,-1¶b,c,2.5
            Von;Nach;Vorzeichen¶a;b;1¶a;c;-1¶b;c;2,5
            起点,终点,符号¶a,b,1¶a,c,-1¶b,c,2.5
            von;wert;nach¶a;1;b¶a;-1;c¶b;2,5;c
            time,von,nach,wert¶7,a,b,1¶8,a,c,-1¶9,b,c,2.5
            src,dst,type¶a,b,1¶a,c,-1¶b,c,2.5
            a b 1,0 x¶a c -1 y¶b c 2,5 z
            ,source,target,sign¶0,a,b,1¶1,a,c,-1¶2,b,c,2.5
            ,0,1,2¶0,a,b,1¶1,a,c,-1¶2,b,c,2.5
            "","V1","V2","V3"¶"1","a","b",1¶"2","a","c",-1¶"3","b","c",2.5
            "from" "to" "sign"¶"1" "a" "b" 1¶"2" "a" "c" -1¶"3" "b" "c" 2.5
            `# sign source target¶1 a b¶-1 a c¶2.5 b c`
            My products¶¶source,target,sign¶a,b,1¶a,c,-1¶b,c,2.5
            Links of the shop, spring;;¶;;¶a;b;1¶a;c;-1¶b;c;2,5
            Weight of ties¶a b 1¶a c -1¶b c 2.5
            sep=;¶a;b;1¶a;c;-1¶b;c;2,5
            3 3¶a b 1¶a c -1¶b c 2.5
            3 3¶a,b,1¶a,c,-1¶b,c,2.5
            Shop¶3,3,¶source,target,sign¶a,b,1¶a,c,-1¶b,c,2.5
            source,target,sign,note¶a,b,1,"two¶lines"¶a,c,-1,"say ""no""\"¶b,c,2.5,
            a b {'weight': 1}¶a c {'color': 'red', 'weight': np.float64(-1.0)}¶b c {'weight': 2.5, 'seen': (1, None)}
            item,related,trust¶a,b,+¶a,c,-¶b,c,2.5
            r,k,v¶a,b,1¶a,c,-1¶b,c,2.5
            source,target,sign,¶a,b,1,new¶a,c,-1,¶b,c,2.5,
            `#,Von,Nach,Wert¶1,a,b,1¶2,a,c,-1¶3,b,c,2.5`
            source,target,key,r,p¶a,b,0,1,0.1¶a,c,0,-1,0.2¶b,c,1,2.5,0.3
            source,target,delta,type,weight¶a,b,-3,complement,1¶a,c,2,substitute,1¶b,c,-1,complement,2.5
            order,product,related,weight¶1,a,b,1¶2,a,c,-1¶3,b,c,2.5
            """)
    void readsTablesAsPeopleSaveThem(String file) {
        LoadedNetwork loaded = read(text(file));
        assertThat(links(loaded)).isEqualTo("a+b a-c b+c*2.5");
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            New York,Los Angeles,1¶New York,Boston,-1 ¦ ¦ Boston-New York Los Angeles+New York
            "Smith, J" "O\\"Neil" 1¶"Smith, J" Li -1 ¦ ¦ Li-Smith, J O"Neil+Smith, J
            Smith, J→Doe, A→1¶Smith, J→Li, B→-1 ¦ ¦ Doe, A+Smith, J Li, B-Smith, J
            Item 1→Item 2→1¶Item 1→Item 3→-1 ¦ ¦ Item 1+Item 2 Item 1-Item 3
            茶,молоко,+¶茶,قهوة,- ¦ ¦ молоко+茶 قهوة-茶
            a→b→+→1,2,3¶a→c→-→4,5,6 ¦ ¦ a+b a-c
            a;b;positive;1,2,3¶a;c;negative;4,5,6 ¦ ¦ a+b a-c
            tea,negative,fig¶jam,positive,tea ¦ ¦ fig-tea jam+tea
            p1,1,p0¶p4,-6,p1 ¦ ¦ p0+p1 p1-p4*6
            10,9,1¶-5,9,-1¶007,x,1 ¦ ¦ -5-9 007+x 9+10
            `#tea,#milk,1¶# a remark¶#tea,coffee,-1` ¦ ¦ `#milk+#tea #tea-coffee`
            '=SUM(A1),<b>,1¶=1+1,<b>,-1 ¦ ¦ <b>+=SUM(A1) <b>-=1+1
            1.000000e+00 2.000000e+00 -1.000000e+00¶2.000000e+00 1.000000e+01 1.000000e+00 ¦ ¦ 1-2 2+10
            source,target,sign¶1,2.0,1¶2,3.0,-1 ¦ ¦ 1+2 2-3
            % bip signed¶1 1 1¶1 2 -1 ¦ ¦ L1+R1 L1-R2
            u,v,+¶v,w,- ¦ ¦ u+v v-w
            item1,item2,complement¶item3,item4,substitute ¦ ¦ item1+item2 item3-item4
            from,to,weight¶tea,jam,-¶tea,fig,- ¦ ¦ fig-tea jam-tea
            "NA","ZA",1¶"NA","AO",-1 ¦ ¦ AO-NA NA+ZA
            """)
    void takesIdsAsText(String file, String keys, String expected) {
        assertThat(links(text(file), options(keys))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 2 1¶2 3 -1¶1 3 1 ¦ ¦ 1+2 1+3 2-3
            1 2 -1 ¦ ¦ 1-2
            5 2¶1 2 1¶2 3 -1 ¦ ¦ 1+2 2-3 4 5
            5 5 5¶1 2 1¶2 3 -1¶1 3 1¶3 4 1¶1 4 1 ¦ ¦ 1+2 1+3 1+4 2-3 3+4 5
            -1 3 5¶1 5 7¶1 3 7¶1 7 9 ¦ ¦ 3+7 3-5 5+7 7+9
            1 2 1 5¶2 3 -1¶3 4 1 7 ¦ ¦ 1+2 2-3 3+4
            0,1,2¶5,6,1¶6,7,-1¶5,7,1 ¦ ¦ 5+6 5+7 6-7
            2 3 3¶0 0 1¶0 1 -1¶1 1 1 ¦ ¦ L0+R0 L0-R1 L1+R1 R2
            2 2 3¶0 1 1¶0 2 -1¶1 2 1 ¦ header=false ¦ 0+1 0-2 1+2
            1 3 3¶u x 1¶u y -1¶u z 1 ¦ ¦ u+x u+z u-y
            % bip signed¶2 2 3¶1 1 1¶1 2 -1¶2 2 1 ¦ ¦ L1+R1 L1-R2 L2+R2
            """)
    void tellsLinksFromCountsAndMatrices(String file, String keys, String expected) {
        assertThat(links(text(file), options(keys))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 2 1¶1 3 2 ¦ signs={1: positive, 2: negative} ¦ 1+2 1-3
            1 2 1.0¶1 3 2.0 ¦ signs={2:-1} ¦ 1+2 1-3
            a,b,Freund¶c,d,FEIND¶e,f,NA¶g,h,Freund ¦ signs={freund: +, feind: -3, NA: none} ¦ a+b c-d*3 g+h e f
            p,q,r,s¶x,a,b,-1¶y,b,c,1 ¦ sourceColumn=Q & targetColumn=r & signColumn=s ¦ a-b b+c
            0,5,7,1¶1,5,8,-1 ¦ sourceColumn=2 & targetColumn=3 & signColumn=4 ¦ 5+7 5-8
            a,b,3,1¶a,c,4,-1 ¦ signColumn=4 & weightColumn=3 ¦ a+b*3 a-c*4
            0,1,2¶5,6,-1 ¦ header=true ¦ 5-6
            x,y,2024¶a,b,-1 ¦ header=false ¦ a-b x+y*2024
            a;1,b;2,1;5 ¦ separator=comma & signs={"1;5": negative} ¦ a;1-b;2
            0 1 1¶2 0 -1¶1 2 0 ¦ format=edges ¦ 0+1 0-2
            source,target,mood,weight¶a,b,warm,2¶a,c,cold,3¶b,c,warm,1 ¦ signs={warm: +, cold: negative} ¦ a+b*2 a-c*3 b+c
            source,target,weight,wave¶a,b,2,1¶a,c,-3,2¶b,c,1,2 ¦ signs={2: negative} ¦ a-b a-c*3 b+c
            a,b,2¶a,c,-1 ¦ flipSigns=true ¦ a+c a-b*2
            """)
    void followsTheOptions(String file, String keys, String expected) {
        assertThat(links(text(file), options(keys))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 2 1¶1 3 2 ¦ 1+2 1+3*2 ¦ just 1 and 2
            a,b,1¶a,c,0 ¦ a+b c ¦ just 1 and 0
            a b¶b c ¦ a+b b+c ¦ no negative link
            a,b,1¶a,c,NaN ¦ a+b c ¦ 1 row whose sign is missing
            a,b,1¶a,c,¶b,c,1 ¦ a+b b+c ¦ 1 row whose sign is missing
            item,other,2024¶a,b,1¶a,c,-1 ¦ a+b a-c ¦ as the header. If it is data
            a,b,-1 ¦ a-b ¦ no positive link
            Signed network 2024¶a b 1¶a c -1 ¦ a+b a-c ¦ Skipped line 1
            Survey wave 2¶a b 3¶a c -1 ¦ a+b*3 a-c ¦ Skipped line 1
            9.78E+12,b,1¶b,c,-1 ¦ 9.78E+12+b b-c ¦ rounded ids
            a,b,0¶a,c,0¶a,d,0¶b,c,0¶b,d,-1 ¦ b-d a c ¦ Most rows
            a,b,1¶#c,a,-1¶b,d,-1 ¦ a+b b-d ¦ as a comment
            a,b,1¶a,c,-1¶Total ¦ a+b a-c Total ¦ node without links
            Tea,b,1¶tea,c,-1 ¦ Tea+b c-tea ¦ look alike
            a;b;1,500¶a;c;-1 ¦ a+b*1.5 a-c ¦ decimal comma
            3 9¶1 2 1¶2 3 -1 ¦ 1+2 2-3 ¦ Check that the file is whole
            6 5¶1 2¶2 3¶3 4¶4 5¶5 6 ¦ 1+2 2+3 3+4 4+5 5+6 ¦ numbers of nodes and links
            links,rechts¶a,b¶b,c¶c,a ¦ a+b a+c b+c links+rechts ¦ network.header=true
            source,target,sign¶a,b,1¶a,c,-1¶Total,,0 ¦ a+b a-c ¦ as a total
            source,target,sign¶a,b,-1¶a,All,1 ¦ All+a a-b ¦ If its rows are totals
            a,b,1¶a,c,-1¶NaN,d,1 ¦ a+b a-c d ¦ an end is a missing value
            milk,b,1¶milk.,c,-1 ¦ b+milk c-milk. ¦ look alike
            source,target,type,score¶a,b,web,1¶a,c,web,-1¶b,c,shop,1 ¦ a+b a-c b+c ¦ Did not take the signs from 'type'
            a pos b c¶d neg e f ¦ a+b d-e ¦ network.format=sif
            Cross-price effects¶a,b,1¶a,c,-1 ¦ a+b a-c ¦ network.flipSigns
            """)
    void warnsWhereItMayBeWrong(String file, String expected, String warning) {
        LoadedNetwork loaded = read(text(file));
        assertThat(links(loaded)).isEqualTo(expected);
        assertThat(loaded.warnings()).anyMatch(given -> given.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            `# nothing` ¦ ¦ is empty
            source,target,sign ¦ ¦ no row follows the header
            a¶b¶c ¦ ¦ has one cell
            a,b,1¶a,c,maybe ¦ ¦ line 2: 'maybe' is not a sign
            a,b,maybe¶a,c,1¶b,c,1 ¦ ¦ line 1: 'maybe' is not a sign
            a,b,1¶a,c,1e999 ¦ ¦ line 2: '1e999' is not a sign
            a,b¶b,c¶c,d,-1 ¦ ¦ line 3: the row has 3 cells
            a,b,1¶,c,1 ¦ ¦ line 2: ',c,1' has no id
            a,b,1¶b,c,1¶a;c;-1¶c,d,1 ¦ ¦ line 3
            a,b,1¶a,c,-0,5 ¦ ¦ line 2: the row has 4 cells
            source,target,sign¶a,b,0,5¶a,c,1,5 ¦ ¦ the header has 3
            a b 1¶b c -1¶Item 1 2 -1¶c d 1 ¦ ¦ line 3: the row has 4 cells
            a,b,1¶"c,d,1¶e,f,1 ¦ ¦ line 2: a quote opens
            a,b,1¶"c,d,1¶"e",f,1 ¦ ¦ line 2: a quote opens
            source,target,relation¶a,b,Freund¶a,c,Feind ¦ ¦ network.signs={'Freund': ?, 'Feind': ?}
            source,target,sign,weight¶a,b,+,-2 ¦ ¦ fits the sign
            source,target,x,y¶a,b,1,-1¶a,c,-1,1 ¦ ¦ network.signColumn
            0,5,7,1¶1,5,8,-1 ¦ ¦ network.signColumn
            code,buyer,item,sign¶x,a,b,1¶y,a,c,-1 ¦ ¦ network.sourceColumn
            source,target,sign¶a,b,1 ¦ signColumn=mood ¦ no such column
            1 2¶3 4 1¶4 5 1¶5 6 -1 ¦ ¦ line 1: '1 2' is neither a link
            5 6 6¶1 2 1¶2 3 1¶3 4 -1¶4 5 1¶5 6 1¶ ¦ ¦ put % before it
            -4 -5 1 7¶-4 -2 9 8¶-2 -5 -1 9¶1 -5 1 9 ¦ ¦ could be an edge list or an adjacency matrix
            0 1 1¶2 0 -1¶1 2 0 ¦ ¦ could be an edge list or an adjacency matrix
            source,target,delta,relation¶a,b,-1,with¶a,c,2,instead ¦ ¦ 'delta' or 'relation' could hold the signs
            source,target,mood,weight¶a,b,warm,2¶a,c,cold,3¶b,c,warm,1 ¦ ¦ 'mood' or 'weight' could hold the signs
            receipt_id,product,quantity¶1,tea,1¶1,milk,2¶2,tea,1 ¦ ¦ sapwalk fit
            Order ID;Item¶1;tea¶1;milk¶2;tea ¦ ¦ sapwalk fit
            customer_id,sku,qty¶1,5,1¶1,6,2¶2,5,-1 ¦ ¦ sapwalk fit
            tea,milk¶jam¶tea,jam,fig¶fig,oil,jam,tea¶oil,tea ¦ ¦ sapwalk fit
            id,name,price¶a,Tea,4¶b,Mug,9 ¦ ¦ products.file
            source,target,sign¶a,"['b', 'c']",1¶a,['d'],-1 ¦ ¦ lists of products
            """)
    void namesTheCause(String file, String keys, String message) {
        refusal(text(file), options(keys)).hasMessageContaining(message);
    }
}
