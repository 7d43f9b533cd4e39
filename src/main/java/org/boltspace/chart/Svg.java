package org.boltspace.chart;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.boltspace.quantity.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A page as SVG whose text is text, to be searched and edited. */
final class Svg {
    private static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";
    private static final int DECIMALS = 3;

    private Svg() {}

    static byte[] of(Figure.Page page) throws IOException {
        Document document = newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(DECIMALS);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        new Canvas(graphics).fill(new Box(0, 0, page.width(), page.height()).shape(), Theme.PAPER);
        page.paint(graphics);

        Element root = graphics.getRoot();
        String width = Numbers.significant(page.width(), 6);
        String height = Numbers.significant(page.height(), 6);
        root.setAttribute("width", width + "pt");
        root.setAttribute("height", height + "pt");
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        Element title = document.createElementNS(root.getNamespaceURI(), "title");
        title.setTextContent(Type.printable(page.figure().title()));
        root.insertBefore(title, root.getFirstChild());
        nameFonts(root);

        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, true);
        // Without the document type, whose address some readers would try to fetch.
        String svg = text.toString();
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg.substring(svg.indexOf("<svg")))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Batik names only the font that it drew with, which the reader may lack. */
    private static void nameFonts(Element root) {
        root.setAttribute("font-family", FAMILIES);
        NodeList all = root.getElementsByTagName("*");
        for (int i = 0, count = all.getLength(); i < count; i++) {
            ((Element) all.item(i)).removeAttribute("font-family");
        }
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
