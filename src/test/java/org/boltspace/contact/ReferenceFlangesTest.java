package org.boltspace.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Against CalculiX's solutions of ten flanges, on a mesh that is not ours. */
class ReferenceFlangesTest {

    static List<Reference> flanges() {
        return Reference.all();
    }

    @ParameterizedTest
    @MethodSource("flanges")
    void theDefaultMeshIsWithinTolerance(Reference flange) {
        assertThat(flange.errorsOf(new ContactModel(Fineness.DEFAULT)).worst()).isLessThan(1);
    }

    @Test
    void theFineMeshComesCloserWhereTheDefaultIsFurthestOff() {
        Reference flange = Reference.named("titanium-casing");
        assertThat(flange.errorsOf(new ContactModel(Fineness.FINE)).worst())
                .isLessThan(flange.errorsOf(new ContactModel(Fineness.DEFAULT)).worst());
    }
}
