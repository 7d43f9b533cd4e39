package org.boltspace.chart;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sizes of text, in points, and the measuring and breaking of lines. */
enum Type {
    TITLE(10.5, true),

    LABEL(9, false),
    TICK(8, false),
    SMALL(7, false);

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final String ELLIPSIS = "…";

    /** Control and formatting characters, lone surrogates and non-characters: no file format wants them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp} ]+");

    /** Liberation Sans has no raised digits but ¹, ² and ³, so a power of ten is set in small plain ones. */
    private static final Pattern POWER = Pattern.compile("(?<=10)⁻?[" + Words.SUPERSCRIPTS + "]+");

    private static final float SMALLER = 0.72f;

    /** A stretch of a line in one font, so far above the baseline. */
    record Run(String text, Font font, double rise) {
        double width() {
            return font.getStringBounds(text, METRICS).getWidth();
        }
    }

    private final float size;
    private final boolean bold;
    private volatile @Nullable Font font;

    Type(double size, boolean bold) {
        this.size = (float) size;
        this.bold = bold;
    }

    /** The text on one line, with nothing unprintable. */
    static String printable(String text) {
        return isPlain(text) ? text : UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    }

    /** A line as it is drawn; none if there is nothing to print. */
    List<Run> runs(String text) {
        if (isPlain(text)) {
            return List.of(new Run(text, fontFor(text), 0));
        }
        String shown = printable(text);
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (Matcher power = POWER.matcher(shown); power.find(); start = power.end()) {
            String before = shown.substring(start, power.start());
            String digits = Words.lowered(power.group());
            runs.add(new Run(before, fontFor(before), 0));
            runs.add(new Run(digits, fontFor(digits).deriveFont(SMALLER * size), size / 3.0));
        }
        if (start < shown.length()) {
            runs.add(new Run(shown.substring(start), fontFor(shown.substring(start)), 0));
        }
        return runs;
    }

    /** Our font, or the system's for a text that ours cannot show. */
    private Font fontFor(String text) {
        Font own = font;
        if (own == null) {
            own = Typeface.of(bold).deriveFont(bold ? Font.BOLD : Font.PLAIN, size);
            font = own;
        }
        return own.canDisplayUpTo(text) < 0
                ? own
                : new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1).deriveFont(size);
    }

    double capHeight() {
        return 0.7 * size;
    }

    double lineHeight() {
        return 1.25 * size;
    }

    double width(String text) {
        double width = 0;
        for (Run run : runs(text)) {
            width += run.width();
        }
        return width;
    }

    double widest(List<String> texts) {
        double widest = 0;
        for (String text : texts) {
            widest = Math.max(widest, width(text));
        }
        return widest;
    }

    /** Breaks a text into lines. What is too long even so loses the middle of its last line, and keeps its unit. */
    List<String> wrap(String text, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (lines.size() < mostLines - 1 && width(rest) > width && rest.length() > 1) {
            int end = breakPoint(rest, fitting(rest, width));
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(shorten(rest, width));
        }
        return lines;
    }

    String shorten(String text, double width) {
        if (width(text) <= width) {
            return text;
        }
        int kept = text.offsetByCodePoints(
                0,
                text.codePointCount(0, text.substring(0, fitting(text, width)).length()));
        int unit = text.endsWith(")") ? text.length() - text.lastIndexOf(" (") : 0;
        unit = unit < kept ? unit : 0;
        String shortened = ELLIPSIS;
        for (; kept > 1; kept--) {
            int tail = Math.min(kept - 1, Math.max(kept / 3, unit));
            shortened = printable(text.substring(0, kept - tail))
                    + ELLIPSIS
                    + printable(text.substring(text.length() - tail));
            if (width(shortened) <= width) {
                break;
            }
        }
        return shortened;
    }

    /** Whether it is ASCII words with one space between, as most texts are, which need no patterns. */
    private static boolean isPlain(String text) {
        char last = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (!((next > ' ' && next <= '~') || next == '\u00a0' || (next == ' ' && last != ' '))) {
                return false;
            }
            last = next;
        }
        return last != ' ';
    }

    /** How many characters fit: one at least. */
    private int fitting(String text, double width) {
        int low = 1;
        int high = text.length();
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (width(text.substring(0, middle)) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static int breakPoint(String text, int fits) {
        int space = text.lastIndexOf(' ', fits);
        if (space > 0) {
            return space;
        }
        int joint = Math.max(text.lastIndexOf('_', fits - 1), text.lastIndexOf('.', fits - 1));
        if (joint > 0) {
            return joint + 1;
        }
        return Character.isHighSurrogate(text.charAt(fits - 1)) && fits > 1 ? fits - 1 : fits;
    }
}
