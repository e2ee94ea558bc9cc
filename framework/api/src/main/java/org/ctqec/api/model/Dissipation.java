package org.ctqec.api.model;

/** Engineered dissipation: γ times this generator takes the place of γ(R − I). */
public record Dissipation(Lindbladian generator) implements RecoveryAction {}
