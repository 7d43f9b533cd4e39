package org.boltspace.run;

/** Hears how a run is going. Its methods are called on the thread that started the run. */
public interface Listener {
    Listener SILENT = new Listener() {
        @Override
        public void note(String sentence) {}

        @Override
        public void progress(Progress progress) {}
    };

    /**
     * How far a run has got.
     *
     * @param planned the number of designs or, for a search, its budget
     * @param perSecond in this sitting
     * @param best the best objective so far, with its name and unit; else empty
     */
    record Progress(long done, long planned, double perSecond, double secondsLeft, String best) {}

    /** Something that the user should know now: the run was resumed, old results were moved. */
    void note(String sentence);

    /** Called a few times a second at most. */
    void progress(Progress progress);
}
