package org.boltspace.contact;

/**
 * How fine a mesh is. The meshers state the default mesh, and this refines all of it alike.
 *
 * @param refinement elements to a length, over those of the default mesh
 */
record Resolution(double refinement) {

    static final Resolution DEFAULT = new Resolution(1);
    static final Resolution FINE = new Resolution(1.6);

    // The bounds of Caution.COARSE_MESH, with a little room for rounding. Lengths are in bolt diameters.
    private static final double THINNEST_FLANGE = 0.599;
    private static final double THICKEST_FLANGE = 4.001;
    private static final double LOWEST_HEAD = 0.499;
    private static final double SOFTEST_FLANGE = 0.199;

    /** False where the default mesh is known to stray from the fine one, unless this is the fine one. */
    boolean suits(Sector sector) {
        Sector.Fastener bolt = sector.bolt();
        return refinement >= FINE.refinement
                || (sector.thickness() >= THINNEST_FLANGE * bolt.diameter()
                        && sector.thickness() <= THICKEST_FLANGE * bolt.diameter()
                        && bolt.headHeight() >= LOWEST_HEAD * bolt.diameter()
                        && sector.flange().modulus()
                                >= SOFTEST_FLANGE * bolt.material().modulus());
    }

    /** The number of elements in place of {@code count}. */
    int count(int count) {
        return (int) Math.round(count * refinement);
    }

    /** The nodes from 0 to {@code length}, in place of {@code count} elements each {@code growth} times the last. */
    double[] divide(double length, int count, double growth) {
        double[] stations = new double[count(count) + 1];
        int elements = stations.length - 1;
        double step = StrictMath.pow(growth, (double) count / elements);
        double size = 1;
        for (int i = 1; i <= elements; i++, size *= step) {
            stations[i] = stations[i - 1] + size;
        }
        for (int i = 1; i < elements; i++) {
            stations[i] *= length / stations[elements];
        }
        stations[elements] = length;
        return stations;
    }

    Grading refine(Grading grading) {
        double growth = StrictMath.pow(grading.growth(), 1 / refinement);
        // The first of the smaller elements that together fill the first old one.
        double part = (growth - 1) / (grading.growth() - 1);
        return new Grading(grading.first() * part, grading.last() * part, growth, grading.largest() / refinement);
    }
}
