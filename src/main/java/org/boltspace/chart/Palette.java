package org.boltspace.chart;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A picture reduced to 256 colours, which packs into a third of the bytes, and as much sooner. Flat fills keep their
 * colours exactly; only the blends along smoothed edges move, each to the nearest colour kept.
 *
 * @param colours as 0xRRGGBB
 * @param rows for each row a zero, which is PNG's "no filter", and then an index a pixel
 */
record Palette(int[] colours, byte[] rows) {
    private static final int SIZE = 256;

    /** Colours that agree in their upper five bits a channel share a cell, which the commonest of them stands for. */
    private static final int CELLS = 1 << 15;

    static Palette of(int[] pixels, int width) {
        int[] counts = new int[CELLS];
        int[] longest = new int[CELLS];
        int[] colours = new int[CELLS];
        for (int start = 0; start < pixels.length; start += width) {
            count(pixels, start, start + width, counts, longest, colours);
        }
        int[] cells = IntStream.range(0, CELLS).filter(cell -> counts[cell] > 0).toArray();
        byte[] indices = new byte[CELLS];
        int[] kept = choose(cells, counts, colours, indices);
        int height = pixels.length / width;
        byte[] rows = new byte[height * (width + 1)];
        for (int y = 0; y < height; y++) {
            index(pixels, y * width, width, indices, rows, y * (width + 1) + 1);
        }
        return new Palette(kept, rows);
    }

    private static void count(int[] pixels, int from, int to, int[] counts, int[] longest, int[] colours) {
        int start = from;
        while (start < to) {
            int pixel = pixels[start];
            int end = start + 1;
            while (end < to && pixels[end] == pixel) {
                end++;
            }
            int cell = cell(pixel);
            counts[cell] += end - start;
            if (end - start > longest[cell]) {
                longest[cell] = end - start;
                colours[cell] = pixel & 0xffffff;
            }
            start = end;
        }
    }

    /** Keeps, one after another, the colour that is worst served so far, weighing its distance by its use. */
    private static int[] choose(int[] cells, int[] counts, int[] colours, byte[] indices) {
        int[] kept = new int[Math.min(SIZE, cells.length)];
        int[] distances = new int[cells.length];
        Arrays.fill(distances, Integer.MAX_VALUE);
        int next = 0;
        for (int index = 0; index < kept.length; index++) {
            kept[index] = colours[cells[next]];
            long worst = -1;
            for (int i = 0; i < cells.length; i++) {
                int distance = distance(colours[cells[i]], kept[index]);
                if (distance < distances[i]) {
                    distances[i] = distance;
                    indices[cells[i]] = (byte) index;
                }
                long error = (long) distances[i] * counts[cells[i]];
                if (error > worst) {
                    worst = error;
                    next = i;
                }
            }
        }
        return kept;
    }

    private static void index(int[] pixels, int from, int width, byte[] indices, byte[] rows, int to) {
        for (int x = 0; x < width; x++) {
            rows[to + x] = indices[cell(pixels[from + x])];
        }
    }

    private static int cell(int rgb) {
        return ((rgb >> 9) & 0x7c00) | ((rgb >> 6) & 0x3e0) | ((rgb >> 3) & 0x1f);
    }

    private static int distance(int a, int b) {
        int red = (a >> 16) - (b >> 16);
        int green = ((a >> 8) & 0xff) - ((b >> 8) & 0xff);
        int blue = (a & 0xff) - (b & 0xff);
        return red * red + green * green + blue * blue;
    }
}
