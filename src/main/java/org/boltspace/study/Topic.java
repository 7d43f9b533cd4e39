package org.boltspace.study;

import java.util.Locale;

/** The tables of a study file. */
public enum Topic {
    TOP("", "Before the first table"),
    STUDY("[study]", "How to explore"),
    BOLT("[bolt]", "The bolts, and how they are tightened"),
    FLANGE("[flange]", "Two identical L-flanges on a cylindrical wall"),
    PATTERN("[pattern]", "Where the bolts of a flat joint stand: points, a grid or a circle"),
    LAYER("[[layer]]", "A plate of a flat joint, from the head down"),
    JOINT("[joint]", "How the joint is analysed"),
    LOAD("[[load]]", "A load case, on the whole joint"),
    MATERIAL("[material.NAME]", "A material of your own"),
    PARAMETER("[parameter]", "Your own values, under any name"),
    FORMULA("[formula]", "Your own responses, under any name"),
    GOAL("[goal]", "What is wanted of a design"),
    CHART("[[chart]]", "A chart beyond the default ones");

    private final String heading;
    private final String help;

    Topic(String heading, String help) {
        this.heading = heading;
        this.help = help;
    }

    /** As it stands in a file: {@code [[load]]}. */
    public String heading() {
        return heading;
    }

    public String help() {
        return help;
    }

    /** The first part of its keys' names. */
    String word() {
        return this == TOP ? "" : name().toLowerCase(Locale.ROOT);
    }

    boolean isRepeated() {
        return this == LAYER || this == LOAD || this == CHART;
    }

    boolean hasUsersNames() {
        return this == PARAMETER || this == FORMULA;
    }
}
