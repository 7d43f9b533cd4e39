package org.boltspace.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.boltspace.handbook.BoltShare;
import org.boltspace.handbook.Check;
import org.boltspace.quantity.Dimension;
import org.boltspace.quantity.Unit;
import org.boltspace.quantity.UnitSystem;
import org.boltspace.run.OneDesign;

/** One design for scripts. JSON has no infinity, so a safety that nothing loads is named in {@code not_loaded}. */
final class CheckJson {
    private CheckJson() {}

    static String of(OneDesign design) {
        JsonObject responses = new JsonObject();
        JsonObject units = new JsonObject();
        JsonArray notLoaded = new JsonArray();
        design.responses().forEach((column, value) -> {
            if (Double.isFinite(value)) {
                responses.addProperty(column.name(), value);
                units.addProperty(column.name(), column.unit());
            } else {
                notLoaded.add(column.name());
            }
        });
        JsonArray bolts = new JsonArray();
        design.assessment()
                .ifPresent(assessment -> assessment
                        .explain()
                        .bolts()
                        .forEach(bolt -> bolts.add(
                                bolt(bolt, design.study().description().units()))));
        JsonObject json = new JsonObject();
        json.add("responses", responses);
        json.add("units", units);
        json.add("not_loaded", notLoaded);
        design.assessment()
                .flatMap(assessment -> assessment.explain().governing())
                .ifPresent(check -> json.add("governing", governing(check)));
        json.add("failures", texts(design.failures()));
        json.add("bolts", bolts);
        json.add("warnings", texts(design.warnings()));
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    private static JsonObject bolt(BoltShare share, UnitSystem units) {
        Unit length = units.unitOf(Dimension.LENGTH);
        Unit force = units.unitOf(Dimension.FORCE);
        JsonObject bolt = new JsonObject();
        bolt.addProperty("x", length.fromSi(share.x()));
        bolt.addProperty("y", length.fromSi(share.y()));
        bolt.addProperty("axial", force.fromSi(share.axial()));
        bolt.addProperty("shear", force.fromSi(share.shear()));
        return bolt;
    }

    private static JsonObject governing(Check check) {
        JsonObject governing = new JsonObject();
        governing.addProperty("safety", check.safety().key());
        governing.addProperty("load", check.load().name());
        check.bolt().ifPresent(number -> governing.addProperty("bolt", number));
        return governing;
    }

    private static JsonArray texts(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
