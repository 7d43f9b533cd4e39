package org.boltspace.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.boltspace.quantity.InputException;
import org.boltspace.space.Column;
import org.boltspace.space.Goal;
import org.boltspace.space.Outcome;
import org.boltspace.space.Problem;
import org.boltspace.space.Status;
import org.boltspace.space.Trial;
import org.boltspace.space.Variable;

/** Turns a {@link Summary} into the text of {@code summary.json}, and back. */
final class SummaryJson {
    /** The version of the results folder's format. */
    static final int FORMAT = 1;

    /** Every other top-level field is a method's own section. */
    private static final Set<String> COMMON_FIELDS = Set.of(("format title method model seed version complete planned"
                    + " designs feasible failed seconds best best_design nearest_miss nearest_miss_design"
                    + " nearest_miss_note findings warnings tables variables responses objectives requirements inputs")
            .split(" "));

    private SummaryJson() {}

    static String write(Summary summary) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        merge(json, summary.origin());
        merge(json, summary.counts());
        Problem problem = summary.problem();
        Findings findings = summary.findings();
        findings.chosen().ifPresent(trial -> writeChosen(json, problem, trial));
        json.add("findings", Json.GSON.toJsonTree(findings.sentences()));
        json.add("warnings", Json.GSON.toJsonTree(findings.warnings()));
        findings.sections().forEach(json::add);
        json.add("tables", Json.GSON.toJsonTree(findings.tables()));
        JsonArray variables = new JsonArray();
        problem.variables().forEach(variable -> variables.add(writeVariable(variable)));
        json.add("variables", variables);
        json.add("responses", Json.GSON.toJsonTree(problem.responses()));
        merge(json, problem.goal());
        json.add("inputs", Json.GSON.toJsonTree(summary.inputs()));
        return Json.GSON.toJson(json) + "\n";
    }

    /** Throws a {@link RuntimeException} of Gson's if the text is not a summary. */
    static Summary read(String text) {
        JsonObject json = Json.GSON.fromJson(text, JsonObject.class);
        int format = json.get("format").getAsInt();
        if (format > FORMAT) {
            throw new InputException("These results have format " + format + ", and this Boltspace reads up to format "
                    + FORMAT + ". Open them with a newer Boltspace.");
        }
        List<Variable> variables = new ArrayList<>();
        json.getAsJsonArray("variables").forEach(variable -> variables.add(readVariable(variable.getAsJsonObject())));
        Problem problem =
                new Problem(variables, list(json, "responses", Column[].class), Json.GSON.fromJson(json, Goal.class));
        Findings findings = new Findings();
        list(json, "findings", String[].class).forEach(findings::say);
        list(json, "warnings", String[].class).forEach(findings::warn);
        list(json, "tables", Findings.Table[].class).forEach(findings::add);
        json.keySet().stream()
                .filter(name -> !COMMON_FIELDS.contains(name))
                .forEach(name -> findings.put(name, json.get(name)));
        if (json.has("best")) {
            findings.choose(readChosen(json, "best", problem, Status.OK));
        } else if (json.has("nearest_miss")) {
            findings.choose(readChosen(json, "nearest_miss", problem, Status.INFEASIBLE));
        }
        return new Summary(
                Json.GSON.fromJson(json, Summary.Origin.class),
                problem,
                list(json, "inputs", Summary.Input[].class),
                Json.GSON.fromJson(json, Summary.Counts.class),
                findings);
    }

    private static void merge(JsonObject json, Object record) {
        Json.GSON.toJsonTree(record).getAsJsonObject().asMap().forEach(json::add);
    }

    private static <T> List<T> list(JsonObject json, String field, Class<T[]> type) {
        return List.of(Json.GSON.fromJson(json.get(field), type));
    }

    /** A safety that nothing loads is infinite, which JSON cannot say: it is left out. */
    private static void writeChosen(JsonObject json, Problem problem, Trial trial) {
        JsonObject values = new JsonObject();
        for (int i = 0; i < trial.design().length; i++) {
            Variable variable = problem.variables().get(i);
            if (variable instanceof Variable.Choice) {
                values.addProperty(variable.name(), variable.text(trial.design()[i]));
            } else {
                values.addProperty(variable.name(), trial.design()[i]);
            }
        }
        for (int i = 0; i < problem.responses().size(); i++) {
            if (Double.isFinite(trial.response(i))) {
                values.addProperty(problem.responses().get(i).name(), trial.response(i));
            }
        }
        String field = trial.outcome().isFeasible() ? "best" : "nearest_miss";
        json.add(field, values);
        json.addProperty(field + "_design", trial.number());
        if (!trial.outcome().isFeasible()) {
            json.addProperty(field + "_note", trial.outcome().note());
        }
    }

    private static Trial readChosen(JsonObject json, String field, Problem problem, Status status) {
        JsonObject values = json.getAsJsonObject(field);
        double[] design = problem.variables().stream()
                .mapToDouble(variable -> variable instanceof Variable.Choice choice
                        ? choice.labels().indexOf(values.get(choice.name()).getAsString())
                        : values.get(variable.name()).getAsDouble())
                .toArray();
        double[] responses = problem.responses().stream()
                .map(Column::name)
                .mapToDouble(name -> values.has(name) ? values.get(name).getAsDouble() : Double.POSITIVE_INFINITY)
                .toArray();
        String note = status == Status.OK ? "" : json.get(field + "_note").getAsString();
        return new Trial(
                json.get(field + "_design").getAsLong(),
                design,
                new Outcome(status, responses, new double[0], note, 0));
    }

    /** The fields of the variable's column stand beside its own. */
    private static JsonObject writeVariable(Variable variable) {
        JsonObject json = new JsonObject();
        merge(json, variable.column());
        merge(json, variable);
        json.remove("column");
        return json;
    }

    private static Variable readVariable(JsonObject flat) {
        JsonObject json = flat.deepCopy();
        json.add("column", flat);
        return Json.GSON.fromJson((JsonElement) json, kindOf(flat));
    }

    private static Class<? extends Variable> kindOf(JsonObject variable) {
        if (variable.has("labels")) {
            return Variable.Choice.class;
        } else if (variable.has("values")) {
            return Variable.Levels.class;
        } else if (variable.has("sd")) {
            return Variable.Normal.class;
        } else if (variable.has("from")) {
            return Variable.Range.class;
        }
        throw new JsonParseException("a variable has no values");
    }
}
