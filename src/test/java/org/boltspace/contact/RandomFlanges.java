package org.boltspace.contact;

import java.util.Random;

/** Seeded flanges with M10 bolts. Only proportions matter, so one size stands for all. */
final class RandomFlanges {

    private static final double D = 10;

    private final Random random;

    RandomFlanges(long seed) {
        random = new Random(seed);
    }

    /** Of the proportions that casings, pipes and towers have. */
    Draft ordinary() {
        Draft draft = new Draft();
        draft.hole = D * between(1.05, 1.15);
        draft.bearingDiameter = D * between(1.45, 1.9);
        draft.headHeight = D * between(0.6, 1);
        draft.thickness = D * between(0.7, 2.8);
        draft.height = D * between(1.2, 2.6);
        draft.wallThickness = Math.min(draft.thickness, D * between(0.3, 1.6));
        double clearance = between(0.6 * draft.bearingDiameter, 2.8 * D);
        draft.offset = (random.nextInt(3) == 0 ? -1 : 1) * (clearance + draft.wallThickness / 2);
        draft.boltCircleRadius = D * between(6, 60);
        draft.boltCount = (int) (2 * Math.PI * draft.boltCircleRadius / (D * between(2.3, 6.5)));
        draft.flange = random.nextInt(3) == 0 ? Draft.ALUMINIUM : Draft.STEEL;
        return draft;
    }

    /** Anything that can be built, with heads that touch the wall, the edge or each other as often as not. */
    Draft extreme() {
        while (true) {
            Draft draft = new Draft();
            draft.hole = D * atEnds(1, 1.5);
            draft.bearingDiameter = draft.hole * atEnds(1.02, 2.5);
            draft.headHeight = D * atEnds(0.1, 3);
            draft.washerThickness = random.nextBoolean() ? 0 : D * atEnds(0.01, 3);
            draft.washerDiameter = draft.bearingDiameter * atEnds(1, 2);
            draft.washer = random.nextBoolean() ? Draft.ALUMINIUM : Draft.STEEL;
            draft.threadInGrip = random.nextBoolean() ? 0 : D * atEnds(0.1, 50);
            double seat = draft.washerThickness > 0 ? draft.washerDiameter : draft.bearingDiameter;
            draft.thickness = D * atEnds(0.1, 15);
            draft.height = seat / 2 * atEnds(1, 20);
            draft.wallThickness = D * atEnds(0.03, 8);
            draft.offset = (random.nextBoolean() ? -1 : 1) * (seat / 2 * atEnds(1, 20) + draft.wallThickness / 2);
            draft.boltCount = (int) Math.round(atEnds(3, 1000));
            draft.boltCircleRadius = seat * atEnds(1, 30) / (2 * Math.sin(Math.PI / draft.boltCount));
            draft.flange = Draft.material(1e9 * atEnds(2, 400), atEnds(1, 1.45) - 1, 23e-6);
            if (draft.joint().fault().isEmpty()) {
                return draft;
            }
        }
    }

    /** Evenly spread in the logarithm. */
    double between(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private double atEnds(double least, double most) {
        return switch (random.nextInt(6)) {
            case 0, 1 -> least;
            case 2 -> most;
            default -> between(least, most);
        };
    }
}
