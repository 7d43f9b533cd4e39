package org.boltspace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boltspace.Machine;

/** What a command line printed, and how it ended. */
public record Cli(int exit, String out, String err) {
    /** In this process. */
    public static Cli run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new Terminal(out, err, UTF_8, false), texts(args));
        return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The command line of a process of its own. */
    public static List<String> command(List<String> javaOptions, Object... args) {
        List<String> command = new ArrayList<>();
        command.add(Machine.JAVA);
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(texts(args)));
        return command;
    }

    /** The rows of a table, by header. */
    public static List<Map<String, String>> rows(Path csv) {
        try (var reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
            return reader.stream().map(row -> row.getFieldsAsMap()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonObject summary(Path folder) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
    }

    /** With every run of white space as one space, so that a wrapped sentence can be found. */
    public static String unwrapped(String text) {
        return text.replaceAll("\\s+", " ");
    }

    public Cli expect(int code) {
        assertThat(exit).as(out + err).isEqualTo(code);
        return this;
    }

    public JsonObject json() {
        assertThat(exit).as(err).isIn(0, 3);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    public double response(String name) {
        return json().getAsJsonObject("responses").get(name).getAsDouble();
    }

    private static String[] texts(Object... args) {
        return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    }
}
