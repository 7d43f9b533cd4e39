package org.boltspace.contact;

import java.util.Optional;
import org.boltspace.joint.Flange;
import org.boltspace.joint.Joint;
import org.boltspace.joint.LoadPath;

/**
 * Solves flanges as elastic solids in contact. One model may be shared by any number of threads. It solves each
 * distinct geometry once while its cache has room, and its answers do not depend on what was asked before.
 */
public final class ContactModel {

    /** The cache of geometries takes this much at most, and never more than an eighth of the heap. */
    private static final long MOST_BYTES = 128L << 20;

    /** Curves at a changed temperature are small and quick to find again, so they get this part of that. */
    private static final int CURVE_SHARE = 8;

    private record Heated(Sector sector, Seating seating) {}

    private final Resolution resolution;
    private final Cache<Sector, Solution> solutions;
    private final Cache<Heated, Curve> heated;

    public ContactModel(Fineness fineness) {
        this(fineness.resolution());
    }

    ContactModel(Resolution resolution) {
        this(resolution, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8));
    }

    ContactModel(Resolution resolution, long cacheBytes) {
        this.resolution = resolution;
        solutions = new Cache<>(cacheBytes, Solution::bytes);
        heated = new Cache<>(cacheBytes / CURVE_SHARE, Curve::bytes);
    }

    /** Why no design of this kind can be modelled, with what to try; empty if it can. */
    public static Optional<String> whyUnsupported(Joint joint) {
        if (!(joint.members() instanceof Flange)) {
            return refusal("takes a [flange], not a flat [pattern]", "");
        }
        if (joint.bolt().tappedHole().isPresent()) {
            return refusal("takes two like flanges bolted through, not a tapped hole", "bolt.engagement");
        }
        if (joint.bolt().stiffness().isPresent()) {
            return refusal("finds the bolt's stiffness itself", "bolt.stiffness");
        }
        if (joint.options().memberStiffness().isPresent()) {
            return refusal("finds the members' stiffness itself", "joint.member_stiffness");
        }
        if (joint.options().loadFactor().isPresent()) {
            return refusal("finds the bolt's share of the load itself", "joint.load_factor");
        }
        return Optional.empty();
    }

    /**
     * How one bolt and its pitch of the flange respond to load.
     *
     * @throws ContactException if this design cannot be built, modelled or solved. The path may throw it too, when it
     *     is first asked about a change of temperature.
     */
    public LoadPath loadPath(Joint joint) {
        return path(joint);
    }

    /**
     * The faying surface of a design at its nominal preload, under this load on each bolt.
     *
     * @throws ContactException as {@link #loadPath} does
     */
    public FayingSurface fayingSurface(Joint joint, double temperatureChange, double load) {
        ContactPath path = path(joint);
        Seating seating = path.seating(joint.nominalPreload(), temperatureChange);
        Tableau contact = path.solution().contact(seating, load / 2);
        return FayingSurface.of(new Mesh(Sector.of(joint), resolution), contact, seating, load / 2);
    }

    /** How many geometries have been solved so far. */
    public long solves() {
        return solutions.computations();
    }

    ContactPath path(Joint joint) {
        Optional<String> problem = whyUnsupported(joint).or(joint::fault);
        if (problem.isPresent()) {
            throw new ContactException(problem.get());
        }
        Sector sector = Sector.of(joint);
        Solution solution = solutions.get(sector, () -> new Solution(sector, resolution));
        return new ContactPath(
                joint, solution, seating -> heated.get(new Heated(sector, seating), () -> solution.curve(seating)));
    }

    private static Optional<String> refusal(String reason, String key) {
        return Optional.of("the contact model " + reason + (key.isEmpty() ? "" : ", so remove " + key));
    }
}
