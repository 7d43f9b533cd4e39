package org.boltspace.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.boltspace.results.DesignSheet;
import org.boltspace.study.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers behind the pictures of one flange. */
class SheetsTest {
    private static DesignSheet sheet;

    @BeforeAll
    static void inspect(@TempDir Path folder) throws IOException {
        Study study = Study.read(Files.writeString(folder.resolve("flange.toml"), """
                [bolt]
                size = "M10"
                grade = "8.8"
                preload = "20 kN"

                [flange]
                material = "steel"
                side = "internal"
                wall_radius = "200 mm"
                wall_thickness = "6 mm"
                offset = "18 mm"
                height = "15 mm"
                thickness = "14 mm"
                bolt_count = 32

                [[load]]
                axial = "96 kN"

                [goal]
                require = ["min_safety >= 1.1", "1.5 <= fatigue_safety", "proof_safety <= 9"]
                """), List.of());
        sheet = Sheets.of(new OneDesign(study, study.inspect(new double[0]), ""))
                .orElseThrow();
    }

    @Test
    void forcesAreInTheUnitThatItNames() {
        assertThat(sheet.units().force()).isEqualTo("kN");
        assertThat(sheet.sharing().load()).isCloseTo(96.0 / 32, withinPercentage(1e-6));
        assertThat(sheet.curves())
                .hasSize(2)
                .allSatisfy(curve -> assertThat(curve.boltForce()[0]).isCloseTo(20, withinPercentage(1e-4)));
    }

    @Test
    void aSafetyCarriesTheGreatestFloorUnderIt() {
        Map<String, Double> required = sheet.safeties().stream()
                .collect(Collectors.toMap(DesignSheet.Safety::name, DesignSheet.Safety::required));
        assertThat(required).containsEntry("fatigue_safety", 1.5).containsEntry("proof_safety", 1.1);
    }

    /** The flange runs inward from 203 mm to 200 − 18 − 15 mm, and the load opens it at the wall. */
    @Test
    void anInternalFlangeOpensFromTheOutside() {
        DesignSheet.FayingSurface face = Objects.requireNonNull(sheet.faying());
        double[] open = face.states().get(face.states().size() - 1).pressure();
        assertThat(Arrays.stream(face.x()).max().orElseThrow()).isCloseTo(203, withinPercentage(0.01));
        for (int node = 0; node < open.length; node++) {
            if (face.x()[node] > 190) {
                assertThat(open[node]).isNegative();
            } else if (face.x()[node] < 168) {
                assertThat(open[node]).isPositive();
            }
        }
    }
}
