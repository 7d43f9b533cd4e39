package org.boltspace.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Liberation Sans from the class path, which has Arial's metrics, so that charts are the same on every machine. */
final class Typeface {
    private static final String FILES = "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-";
    private static final String CONFIGURATION = "sun.awt.fontconfig";
    private static final String HEADLESS = "java.awt.headless";

    private static @Nullable Font regular;
    private static @Nullable Font bold;

    private Typeface() {}

    static synchronized Font of(boolean isBold) {
        if (regular == null || bold == null) {
            regular = first();
            bold = load(true);
        }
        return isBold ? bold : regular;
    }

    /** Java draws no text without FreeType, which a slim Linux image may lack. */
    static void requireWorking() {
        try {
            Font unused = of(false);
        } catch (IllegalStateException | LinkageError | InternalError e) {
            throw new Undrawable("this Java cannot load a font (" + e.getMessage() + "). It needs the FreeType library"
                    + " (libfreetype6) and a writable temporary folder. Then run `boltspace report` on the results.");
        }
    }

    static InputStream open(boolean isBold) {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream(FILES + (isBold ? "Bold.ttf" : "Regular.ttf")),
                "Liberation Sans is not on the class path");
    }

    /** The system's fonts are kept where there are any, for the scripts that Liberation Sans lacks. */
    private static Font first() {
        if (System.getProperty(HEADLESS) == null) {
            System.setProperty(HEADLESS, "true");
        }
        try {
            return load(false);
        } catch (InternalError | RuntimeException noSystemFonts) {
            standInForFontconfig();
            return load(false);
        }
    }

    private static Font load(boolean isBold) {
        try (InputStream file = open(isBold)) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, file);
            // Starts the font system now, while a failure can still be mended.
            font.canDisplay('a');
            return font;
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** Java will not load even a font of ours until it has a default one, which it asks of fontconfig or of this file. */
    private static void standInForFontconfig() {
        try (InputStream file = open(false)) {
            Path font = temporary(".ttf");
            Files.write(font, file.readAllBytes());
            Path configuration = temporary(".properties");
            Files.writeString(
                    configuration,
                    "version=1\nsequence.allfonts=default\nallfonts.default=Sans\nfilename.Sans="
                            + font.toString().replace('\\', '/') + "\n");
            System.setProperty(CONFIGURATION, configuration.toString());
        } catch (IOException e) {
            throw new UncheckedIOException("the folder for temporary files cannot be written", e);
        }
    }

    private static Path temporary(String ending) throws IOException {
        Path file = Files.createTempFile("boltspace-font", ending);
        file.toFile().deleteOnExit();
        return file;
    }
}
