package org.boltspace.contact;

/** A region of one material. */
enum Part {
    FLANGE,
    WALL,
    WASHER,
    HEAD,
    SHANK_CORE,
    SHANK_RIM;

    boolean isBolt() {
        return this != FLANGE && this != WALL;
    }

    Elastic material(Sector sector) {
        return switch (this) {
            case FLANGE, WALL -> sector.flange();
            case WASHER -> sector.washer().material();
            case HEAD -> sector.bolt().material();
            case SHANK_CORE, SHANK_RIM -> sector.bolt().material().scaled(threadSoftening(sector));
        };
    }

    /**
     * Thread in the grip is a length of the stress diameter, in series with the plain shank. The mesh keeps the nominal
     * diameter, and its core and rim get the two moduli that give both the axial and the bending stiffness of that
     * stepped bar. Force and moment are constant along the shank, so it does not matter where the step is.
     * The stiffer core dishes the head a little more, as a nut on the thread would be dished.
     */
    private double threadSoftening(Sector sector) {
        double threaded = sector.bolt().threadLength() / sector.shankLength();
        double areaRatio = sector.bolt().threadAreaRatio();
        double axial = 1 / (1 - threaded + threaded / areaRatio);
        double bending = 1 / (1 - threaded + threaded / (areaRatio * areaRatio));
        double coreArea = PlanMesher.CORE * PlanMesher.CORE;
        double rim = (bending - axial * coreArea) / (1 - coreArea);
        return this == SHANK_RIM ? rim : (axial - rim * (1 - coreArea)) / coreArea;
    }
}
