package org.boltspace.handbook;

/** How a flange fails at its ultimate load. */
enum UltimateMode {
    A("mode A: the bolt fails"),
    B("mode B: the bolt fails, with a plastic hinge at the wall"),
    C("mode C: plastic hinges at the wall and at the bolt holes"),
    WALL("the wall yields in tension"),
    SHEAR("the flange yields in shear at the wall");

    private final String text;

    UltimateMode(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }
}
