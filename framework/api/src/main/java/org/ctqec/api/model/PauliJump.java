package org.ctqec.api.model;

/** A Pauli string P, of sign +, at a positive rate r, which contributes r (PρP − ρ). */
public record PauliJump(PauliString pauli, double rate) {}
