package org.boltspace.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.boltspace.quantity.InputException;

/** A user's text file, whichever editor saved it. */
public final class TextFile {
    /** Room for a table of half a million rows. */
    static final int MOST_MEGABYTES = 64;

    /** How much of a file without a byte-order mark is looked at to tell whether it is UTF-16. */
    private static final int SNIFFED_BYTES = 4096;

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Ends files written by some DOS programs. */
    private static final String END_OF_FILE = "\u001A";

    private TextFile() {}

    /**
     * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with no byte-order mark and {@code \n} line ends.
     *
     * @throws InputException naming the file, if it is missing, too large or not text
     */
    public static String read(Path file) {
        return decode(bytes(file), file.toString());
    }

    /** The bytes of a file, or an {@link InputException} if it is missing or too large. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder. Name a file in it.");
        }
        int most = MOST_MEGABYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > most ? new byte[0] : in.readNBytes(most + 1);
            if (Files.size(file) > most || bytes.length > most) {
                throw new InputException(file + ": the file is larger than the limit of " + MOST_MEGABYTES
                        + " MB. Check that it is the file you meant, or split it.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file. Check the name and the folder.");
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": you have no permission to read this file.");
        } catch (IOException e) {
            throw new InputException(file + ": the file cannot be read (" + e.getMessage()
                    + "). Close any program that has it open, and try again.");
        }
    }

    /** As {@link #read}, for bytes that are already at hand; errors name the source. */
    static String decode(byte[] bytes, String source) {
        String text = characters(bytes, source);
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        text = text.substring(start, text.length() - (text.endsWith(END_OF_FILE) ? 1 : 0));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(source + ": this is not a text file. Save it as plain text, in UTF-8.");
        }
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String characters(byte[] bytes, String source) {
        Charset charset = unicodeForm(bytes);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new InputException(source + ": the file starts as " + charset
                        + " text but is damaged or cut short. Save it again, in UTF-8.");
            }
            return mixed(bytes);
        }
    }

    /** Windows-1252 for each byte that is not UTF-8, since text pasted into a file can leave it with both. */
    private static String mixed(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }

    private static Charset unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // In UTF-16 every other byte of Latin text is zero.
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
