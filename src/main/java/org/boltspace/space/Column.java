package org.boltspace.space;

/**
 * A variable or a response, as tables and charts name it.
 *
 * @param name the key or response name, such as {@code flange.thickness}
 * @param unit the unit of its values, such as {@code mm} or {@code D}; empty for plain numbers and labels
 * @param label the plain-language name, such as "Flange thickness"
 */
public record Column(String name, String unit, String label) {
    /** A column without a unit, whose label is its name. */
    public static Column named(String name) {
        return new Column(name, "", name);
    }

    /** The label for the middle of a sentence. A user's own name keeps its letter case. */
    public String inSentence() {
        boolean sentenceCase = label.length() > 1 && !label.equals(name) && Character.isLowerCase(label.charAt(1));
        return sentenceCase ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
    }

    /** The table header: {@code mass [kg]}. */
    public String header() {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }

    /** A value's text followed by the unit, if there is one. */
    public String withUnit(String value) {
        return unit.isEmpty() ? value : value + " " + unit;
    }
}
