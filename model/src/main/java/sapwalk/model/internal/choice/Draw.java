package sapwalk.model.internal.choice;

import sapwalk.model.internal.shop.Shopper;

/** Draws a user's wish. One serves all users of a segment in one model. */
public interface Draw {
    /** Most candidates may be wished for, so this many blind guesses nearly always save listing them. */
    int GUESSES = 4;

    /** Returns a product that the user {@linkplain Shopper#mayWishFor may wish for}, or {@link Shopper#NONE}. */
    int wish(Shopper shopper);
}
