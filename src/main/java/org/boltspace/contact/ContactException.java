package org.boltspace.contact;

/** The contact model has no answer for this design. The message says why, and is fit to show to the user. */
public final class ContactException extends RuntimeException {

    ContactException(String message) {
        super(message);
    }
}
