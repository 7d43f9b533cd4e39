package org.boltspace.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small studies for the tests to vary. */
public final class Studies {
    public static final String FLANGE = """
            [bolt]
            size = "M10"
            grade = "10.9"
            preload = "28 kN"

            [flange]
            wall_radius = "200 mm"
            wall_thickness = "6 mm"
            offset = "20 mm"
            thickness = "20 mm"
            height = "20 mm"
            bolt_count = 40

            [[load]]
            name = "service"
            axial = "100 kN"
            moment_x = "4 kN*m"
            """;

    public static final String PARABOLA = """
            [parameter]
            x = { from = 0, to = 4, step = 1 }

            [formula]
            y = "(x - 3)^2"

            [goal]
            minimise = "y"
            """;

    private Studies() {}

    public static Path write(Path folder, String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(folder).resolve(name + ".toml"), text);
    }
}
