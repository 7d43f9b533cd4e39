package org.boltspace.quantity;

/** Undoes what word processors and catalogues do to numbers and units. */
public final class Typography {
    private Typography() {}

    /** The text with typographic signs as their keyboard forms. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\u2212', '\u2010', '\u2011', '\u2013' -> plain.append('-');
                case '·', '⋅', '∙', '•', '×' -> plain.append('*');
                case '÷', '⁄' -> plain.append('/');
                case '″', '“', '”' -> plain.append('"');
                case '\u00b5', '\u03bc' -> plain.append('u');
                case '\u00ba' -> plain.append('°');
                case '\u2103' -> plain.append("°C");
                case '\u2109' -> plain.append("°F");
                case '²' -> plain.append("^2");
                case '³' -> plain.append("^3");
                case '≤' -> plain.append("<=");
                case '≥' -> plain.append(">=");
                case 'π' -> plain.append("pi");
                case '¼' -> plain.append(" 1/4");
                case '½' -> plain.append(" 1/2");
                case '¾' -> plain.append(" 3/4");
                default -> plain.append(Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return plain.toString();
    }
}
