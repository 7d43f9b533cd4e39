package org.boltspace.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A page as an indexed PNG that states its resolution, so that a word processor places it at its true size. */
final class Png {
    private static final double DOTS_PER_INCH = 300;

    /** An A3 page at full resolution. A larger one gets fewer dots an inch, so that it fits a small heap. */
    private static final double MOST_PIXELS = 17.5e6;

    /** Higher levels take twice as long for a tenth fewer bytes. */
    private static final int COMPRESSION = 4;

    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte INDEXED = 3;

    private Png() {}

    static byte[] of(Figure.Page page) throws IOException {
        double scale = Math.min(DOTS_PER_INCH / 72, Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
        int width = (int) Math.round(page.width() * scale);
        int height = (int) Math.round(page.height() * scale);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Theme.PAPER);
            graphics.fillRect(0, 0, width, height);
            graphics.scale(scale, scale);
            page.paint(graphics);
        } finally {
            graphics.dispose();
        }
        Palette palette = Palette.of(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), width);
        return encode(palette, width, height, (int) Math.round(scale * Figure.POINTS_PER_METRE));
    }

    private static byte[] encode(Palette palette, int width, int height, int dotsPerMetre) throws IOException {
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.colours().length);
        for (int colour : palette.colours()) {
            colours.put((byte) (colour >> 16)).putShort((short) colour);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(INDEXED)
                        .array());
        chunk(file, "PLTE", colours.array());
        chunk(
                file,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(dotsPerMetre)
                        .putInt(dotsPerMetre)
                        .put((byte) 1)
                        .array());
        chunk(file, "IDAT", deflate(palette.rows()));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] deflate(byte[] rows) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(COMPRESSION);
        try (DeflaterOutputStream stream = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            stream.write(rows);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, 4 + data.length);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
