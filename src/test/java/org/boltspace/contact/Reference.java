package org.boltspace.contact;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.boltspace.joint.Joint;

/**
 * A flange of {@code flanges.json}: solved by CalculiX 2.20 with its own contact, on 10,000 to 14,000 unknowns of a mesh
 * that is not ours. The points are at 0.5, 1, 1.3 and 1.8 times the lift-off load.
 */
record Reference(String name, Joint joint, double liftOff, List<Answers> points) {

    private static final double INCH = 25.4;
    private static final double POUND = 4.4482216152605;

    static List<Reference> all() {
        try (Reader reader =
                new InputStreamReader(Reference.class.getResourceAsStream("flanges.json"), StandardCharsets.UTF_8)) {
            return JsonParser.parseReader(reader).getAsJsonArray().asList().stream()
                    .map(flange -> read(flange.getAsJsonObject()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reference named(String name) {
        return all().stream().filter(one -> one.name.equals(name)).findFirst().orElseThrow();
    }

    Errors errorsOf(ContactModel model) {
        return Errors.of(joint, model.loadPath(joint), liftOff, points);
    }

    @Override
    public String toString() {
        return name;
    }

    private static Reference read(JsonObject json) {
        boolean inch = json.get("units").getAsString().equals("inch");
        double mm = inch ? INCH : 1;
        double newtons = inch ? POUND : 1;
        double pascals = 1e6 * newtons / (mm * mm);
        Draft draft = new Draft();
        draft.size = json.get("size").getAsString();
        draft.hole = mm * number(json, "hole_diameter");
        draft.bearingDiameter = mm * number(json, "bearing_diameter");
        draft.headHeight = mm * number(json, "head_height");
        draft.boltCount = json.get("bolt_count").getAsInt();
        draft.boltCircleRadius = mm * number(json, "bolt_circle_radius");
        draft.offset = mm * number(json, "offset");
        draft.wallThickness = mm * number(json, "wall_thickness");
        draft.thickness = mm * number(json, "flange_thickness");
        draft.height = mm * number(json, "flange_height");
        draft.bolt = Draft.material(pascals * number(json, "bolt_modulus"), number(json, "bolt_poisson"), 0);
        draft.flange = Draft.material(pascals * number(json, "flange_modulus"), number(json, "flange_poisson"), 0);
        draft.preload = newtons * number(json, "preload");
        List<Answers> points = new ArrayList<>();
        for (JsonElement element : json.getAsJsonArray("points")) {
            JsonObject point = element.getAsJsonObject();
            points.add(new Answers(
                    newtons * number(point, "load"),
                    newtons * number(point, "bolt_force_rise"),
                    newtons * mm * Draft.MM * number(point, "bolt_moment_rise"),
                    mm * Draft.MM * number(point, "heel_gap")));
        }
        return new Reference(
                json.get("name").getAsString(), draft.joint(), newtons * number(json, "lift_off_load"), points);
    }

    private static double number(JsonObject json, String key) {
        return json.get(key).getAsDouble();
    }
}
