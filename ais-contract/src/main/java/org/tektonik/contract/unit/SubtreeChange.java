package org.tektonik.contract.unit;

/** How many units of a subtree a call changed, and how many of the subtree are public and hidden after it. */
public record SubtreeChange(long changedCount, long publicCount, long hiddenCount) {}
