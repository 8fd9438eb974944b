package sapwalk.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static final List<String> PRODUCTS = List.of("oil", "buttermilk", "whole milk", "UHT-milk", "Tea", "Steak");

    @Test
    void namesThatContainTheTextComeBeforeNearSpellingsAndWholeWordsFirst() {
        assertThat(Spelling.suggestProducts("milk", PRODUCTS))
                .contains("Did you mean 'whole milk' or 'UHT-milk' or 'buttermilk'?");
        assertThat(Spelling.suggestProducts("tea", PRODUCTS)).contains("Did you mean 'Tea' or 'Steak'?");
    }

    @Test
    void aSlipOfTheFingerGetsTheNearestNameAndAStrangeNameNone() {
        assertThat(Spelling.suggestProducts("Staek", PRODUCTS)).contains("Did you mean 'Steak'?");
        assertThat(Spelling.suggestProducts("screwdriver", PRODUCTS)).isEmpty();
    }
}
