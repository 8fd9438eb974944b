package sapwalk.products.internal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;
import sapwalk.params.ProductKeys;

/**
 * How far the numbers of a fitted shop could be off, as its JSON file has it. Errors are standard errors.
 *
 * @param baskets how many the shop was learnt from
 * @param sizeError the error of the mean size of a basket, as a share of that size
 */
public record FitUncertainty(int version, int baskets, float sizeError, List<OfProduct> products, List<OfLink> links) {
    public static final int VERSION = 1;

    /** The errors of a product's appeal and of its units per purchase, each as a share of the value. */
    public record OfProduct(String id, float appealError, float unitsError) {}

    /**
     * A link, or a pair that only just missed being one.
     *
     * @param chance that other receipts of the same shop would make it a link
     */
    public record OfLink(String source, String target, boolean linked, float weight, float error, float chance) {}

    public static FitUncertainty read(Path file) {
        String remedy = " Fit the receipts again, or do without it: --set " + ProductKeys.UNCERTAINTY_FILE + "=null.";
        try {
            FitUncertainty read = new ObjectMapper()
                    .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .enable(
                            DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                            DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(Files.readAllBytes(file), FitUncertainty.class);
            if (read == null || read.version != VERSION) {
                throw new BadInputException(
                        file + " is not of format version " + VERSION + ", which this sapwalk reads." + remedy);
            }
            return read;
        } catch (JacksonException damaged) {
            throw new BadInputException(file + " is not a fit's uncertainty, or is damaged." + remedy, damaged);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    public void write(Path file) {
        AtomicFiles.write(file, out -> new ObjectMapper().writeValue(out, this));
    }
}
