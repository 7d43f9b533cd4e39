package org.boltspace.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.boltspace.contact.CalculixDeck;
import org.boltspace.contact.ContactModel;
import org.boltspace.handbook.Handbook;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadCase;
import org.boltspace.joint.Response;
import org.boltspace.quantity.InputException;
import org.boltspace.results.ResultFiles;
import org.boltspace.run.OneDesign;
import org.boltspace.study.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Write one flange design as a finite element deck that runs as it is.",
            "It has a step for each load case, at its worst bolt; without loads, four steps round lift-off."
        },
        footer = {
            "  boltspace export flange.toml --calculix deck",
            "  boltspace export results/flange --design 42 --calculix deck --set study.mesh=fine"
        })
final class ExportCommand extends Action {
    @Mixin
    DesignChoice choice = new DesignChoice();

    @Option(
            names = "--calculix",
            paramLabel = "DIR",
            required = true,
            description = "The folder for the CalculiX deck.")
    Path folder = Path.of("");

    @Override
    Exit run(Terminal terminal) {
        OneDesign design = choice.read();
        Inspection.Modelled modelled = design.inspection()
                .joint()
                .orElseThrow(() -> new InputException(
                        choice.source + " has no joint to export. Describe one with [bolt] and [flange]."));
        Joint joint = modelled.assessment().joint();
        ContactModel.whyUnsupported(joint).ifPresent(why -> {
            throw new InputException(choice.source + " cannot be exported: " + why + ".");
        });
        String deck = CalculixDeck.text(
                joint,
                modelled.mesh(),
                design.study().description().title(),
                joint.loads().stream().map(load -> step(joint, load)).toList());
        Path file = folder.resolve(CalculixDeck.FILE_NAME);
        ResultFiles.writeKeepingOld(file, deck.getBytes(StandardCharsets.UTF_8))
                .ifPresent(old -> terminal.note("The earlier deck was moved to " + old + "."));
        design.caption().ifPresent(caption -> terminal.print(TextTable.hanging("", caption + ".")));
        terminal.print("Wrote " + file + ". Solve it in that folder with: ccx " + CalculixDeck.JOB);
        return Exit.DONE;
    }

    private static CalculixDeck.Step step(Joint joint, LoadCase load) {
        Joint alone = new Joint(joint.bolt(), joint.preload(), joint.members(), joint.options(), List.of(load));
        return new CalculixDeck.Step(
                load.name(), load.temperatureChange(), Handbook.assess(alone).value(Response.BOLT_LOAD));
    }
}
