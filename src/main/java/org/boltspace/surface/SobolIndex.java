package org.boltspace.surface;

import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.Map;

/**
 * One variable's share of a response's variance, with 95% intervals. An estimate may stray a little outside 0 to 1.
 *
 * @param first the share that it causes alone
 * @param total the share that it causes alone and with others
 */
public record SobolIndex(
        double first, double firstLow, double firstHigh, double total, double totalLow, double totalHigh) {
    public static final String SECTION = "sensitivity";

    /** The section's type: by response, then by variable. A response with no variance has no variables. */
    public static final Type BY_RESPONSE = new TypeToken<Map<String, Map<String, SobolIndex>>>() {}.getType();
}
