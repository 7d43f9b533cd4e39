package org.boltspace.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** A page as a vector PDF with its font embedded. */
final class Pdf {
    private Pdf() {}

    static byte[] of(Figure.Page page) throws IOException {
        try (PDDocument document = new PDDocument();
                EmbeddedFonts fonts = new EmbeddedFonts(document)) {
            PDRectangle size = new PDRectangle((float) page.width(), (float) page.height());
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.setFontTextDrawer(fonts);
            page.paint(graphics);
            graphics.dispose();

            PDPage sheet = new PDPage(size);
            document.addPage(sheet);
            try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.getDocumentInformation()
                    .setTitle(Type.printable(page.figure().title()));
            // Left to itself the identifier comes from the clock, and no two files would be the same.
            document.setDocumentId(0L);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.save(file);
            return file.toByteArray();
        }
    }

    /** Text in our font stays text; any other is drawn as outlines. */
    private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
        private final Map<String, PDFont> fonts = new HashMap<>();

        EmbeddedFonts(PDDocument document) throws IOException {
            for (boolean bold : new boolean[] {false, true}) {
                try (InputStream file = Typeface.open(bold)) {
                    fonts.put(Typeface.of(bold).getName(), PDType0Font.load(document, file));
                }
            }
        }

        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
            Font font = text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : environment.getFont();
            return fonts.containsKey(font.getName());
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return fonts.get(font.getName());
        }
    }
}
