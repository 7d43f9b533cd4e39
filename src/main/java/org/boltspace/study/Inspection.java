package org.boltspace.study;

import java.util.List;
import java.util.Optional;
import org.boltspace.contact.ContactModel;
import org.boltspace.contact.Fineness;
import org.boltspace.handbook.Assessment;
import org.boltspace.quantity.Unit;
import org.boltspace.space.Outcome;

/**
 * One design in full, for people to read.
 *
 * @param design one entry a variable
 * @param joint empty for a study of formulas alone
 */
public record Inspection(
        double[] design,
        Outcome outcome,
        List<Input> inputs,
        Optional<Modelled> joint,
        List<Formula> formulas,
        List<Verdict> requirements) {

    /** A joint's assessment, and the contact model on the study's mesh, whether or not that assessed it. */
    public record Modelled(Assessment assessment, Fineness mesh, ContactModel contact) {}

    /** A formula's value, in SI, with the unit to show it in. */
    public record Formula(String name, String text, double value, Unit unit) {}

    /** A requirement's two sides, in SI, with the unit to show them in. */
    public record Verdict(String text, double lesser, double greater, Unit unit, boolean met) {}
}
