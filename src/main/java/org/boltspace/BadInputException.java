package org.boltspace;

import java.util.function.Supplier;
import org.boltspace.contact.ContactException;
import org.boltspace.quantity.InputException;

/** A mistake in a study, an override or a results folder. The message has each mistake, where it is, and a remedy. */
public final class BadInputException extends RuntimeException {
    private BadInputException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    /** Keeps the internal exceptions behind the API. */
    static <T> T guarding(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | ContactException e) {
            throw new BadInputException(e);
        }
    }
}
