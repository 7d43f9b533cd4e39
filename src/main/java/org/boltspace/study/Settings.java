package org.boltspace.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How a study is to be explored. What is empty is the method's to choose.
 *
 * @param timeLimit in seconds
 */
public record Settings(
        Method method,
        long seed,
        OptionalLong samples,
        OptionalLong evaluations,
        OptionalLong population,
        OptionalDouble timeLimit) {

    /** The ways of choosing designs, each with the keys of {@code [study]} that are its own. */
    public enum Method {
        SWEEP,
        BOX_BEHNKEN,
        CENTRAL_COMPOSITE,
        LATIN_HYPERCUBE(Key.STUDY_SAMPLES),
        TABLE(Key.STUDY_DESIGNS),
        GENETIC(Key.STUDY_EVALUATIONS, Key.STUDY_POPULATION, Key.STUDY_TIME_LIMIT),
        SENSITIVITY(Key.STUDY_SAMPLES),
        SCATTER(Key.STUDY_SAMPLES);

        private final List<Key> keys;

        Method(Key... keys) {
            this.keys = List.of(keys);
        }

        /** As a study file spells it. */
        public String text() {
            return Words.text(this);
        }
    }

    static Settings read(Section study, SettingReader in) {
        Method method = in.choice(study, Key.STUDY_METHOD, Method.values()).orElse(Method.SWEEP);
        for (Method other : Method.values()) {
            for (Key key : other.keys) {
                if (study.has(key) && !method.keys.contains(key)) {
                    in.mistakes().warn(study.nameOf(key) + " has no effect with method = \"" + method.text() + "\".");
                }
            }
        }
        return new Settings(
                method,
                in.count(study, Key.STUDY_SEED).orElse(0),
                in.count(study, Key.STUDY_SAMPLES),
                in.count(study, Key.STUDY_EVALUATIONS),
                in.count(study, Key.STUDY_POPULATION),
                in.number(study, Key.STUDY_TIME_LIMIT));
    }
}
