package org.boltspace.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.boltspace.Machine;
import org.boltspace.results.Results;
import org.boltspace.space.ChartRequest.Format;
import org.boltspace.space.ChartRequest.Kind;
import org.boltspace.space.Column;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The files that a drawing leaves, and what it does when things go wrong. */
class ChartsTest {
    private static final String MARKUP = "</script><b> & =1+1";
    private static final String DEFAULT = "charts/curves-f-x.png";

    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void sweepOneVariable() {
        results = new Folder(
                        List.of(Folder.levels(new Column("x", "mm", "Gap <i>"), 0, 4, 4)),
                        List.of(Column.named("f")),
                        x -> x)
                .swept(folder);
    }

    @Test
    void aRequestSetsTitleSizeAndFormatsAndItsTextStaysText() throws Exception {
        Gallery gallery = draw(new Asking(Kind.POINTS)
                .with("title", MARKUP + "\u0001")
                .sized(0.127, 0.0762)
                .as(Format.SVG, Format.PDF));
        assertThat(gallery.warnings()).isEmpty();
        Path png = gallery.pictures().get(0).file();

        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight()))
                .as("5 by 3 inches at 300 dots")
                .containsExactly(1500, 900);
        assertThat(Arrays.stream(image.getRGB(0, 0, 1500, 900, null, 0, 1500)))
                .contains(Theme.PAPER.getRGB(), Theme.BLUE.getRGB());

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(png.resolveSibling("points-f-x.svg").toFile());
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(MARKUP);
        assertThat(svg.getDocumentElement().getTextContent()).contains("Gap <i> (mm)");
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();

        try (PDDocument pdf =
                Loader.loadPDF(png.resolveSibling("points-f-x.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(MARKUP);
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(360f, within(0.01f));
        }
    }

    @Test
    void aChartThatCannotBeDrawnCostsNoOther() {
        Gallery gallery =
                draw(new Asking(Kind.CONTOUR), new Asking(Kind.SOBOL), new Asking(Kind.POINTS).sized(0.02, 0.02));
        assertThat(gallery.pictures()).extracting(Picture::file).containsExactly(folder.resolve(DEFAULT));
        assertThat(gallery.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .startsWith("Chart 1 (contour) was not drawn: it needs two open values"),
                        warning -> assertThat(warning).contains("Chart 2 (sobol)", "method = \"sensitivity\""),
                        warning -> assertThat(warning).contains("Chart 3 (points)", "greater width or height"));
    }

    @Test
    void aKeyThatAKindCannotUseIsNamed() {
        Gallery gallery = draw(new Asking(Kind.HISTOGRAM).with("by", "x"));
        assertThat(gallery.warnings()).containsExactly("Chart 1 (histogram) has no use for by, and is drawn without.");
        assertThat(gallery.pictures()).hasSize(2);
    }

    @Test
    void aFolderThatCannotBeWrittenIsOneWarning() throws IOException {
        Files.writeString(folder.resolve("charts"), "mine");
        assertThat(draw(new Asking(Kind.POINTS)).warnings())
                .singleElement()
                .asString()
                .contains("could not be read or written");
        assertThat(folder.resolve("charts")).hasContent("mine");
    }

    @Test
    void aDamagedTableLeavesTheEarlierCharts() throws IOException {
        draw();
        Files.writeString(folder.resolve(Results.DESIGNS), "6,x,y,ok,\n", StandardOpenOption.APPEND);
        assertThat(draw().warnings()).singleElement().asString().contains("line 7");
        assertThat(folder.resolve(DEFAULT)).exists();
    }

    @Test
    void onlyItsOwnStaleChartsAreRemoved() throws IOException {
        draw(new Asking(Kind.POINTS), new Asking(Kind.HISTOGRAM));
        Files.writeString(folder.resolve("charts/photo.png"), "mine");
        Files.writeString(folder.resolve("charts/histogram-f.png"), "retouched");
        Files.writeString(folder.resolve(DEFAULT), "retouched too");
        assertThat(draw().warnings()).singleElement().asString().contains("kept as curves-f-x.kept.png");
        assertThat(folder.resolve("charts").toFile().list())
                .containsExactlyInAnyOrder(
                        ".written", "photo.png", "histogram-f.png", "curves-f-x.png", "curves-f-x.kept.png");
        assertThat(folder.resolve("charts/curves-f-x.kept.png")).hasContent("retouched too");
    }

    @Test
    void aRequestTakesThePlaceOfTheSameDefaultChart() {
        assertThat(draw(new Asking(Kind.CURVES).with("title", "Mine")).pictures())
                .extracting(Picture::title)
                .containsExactly("Mine");
    }

    /** The font system starts once in a process, so this takes another. Its fontconfig knows no font. */
    @Test
    void theSameChartIsDrawnWithNoDisplayAndNoSystemFonts() throws Exception {
        byte[] usual = Files.readAllBytes(draw().pictures().get(0).file());
        Files.delete(folder.resolve(DEFAULT));
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        ProcessBuilder java = new ProcessBuilder(
                Machine.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Draw.class.getName(),
                folder.toString());
        java.environment().remove("DISPLAY");
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());
        Process process = java.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("[]");
        assertThat(folder.resolve(DEFAULT)).hasBinaryContent(usual);
    }

    private Gallery draw(Asking... asked) {
        return Charts.draw(results, Arrays.stream(asked).map(Asking::request).toList(), Set.of());
    }

    /** Draws a folder and prints the warnings. */
    static final class Draw {
        public static void main(String[] arguments) {
            System.out.print(Charts.draw(Results.open(Path.of(arguments[0])), List.of(), Set.of())
                    .warnings());
        }
    }
}
