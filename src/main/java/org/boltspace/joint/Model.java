package org.boltspace.joint;

/** What finds how a bolt and its share of the joint respond to load. */
public enum Model {
    HANDBOOK,
    CONTACT
}
