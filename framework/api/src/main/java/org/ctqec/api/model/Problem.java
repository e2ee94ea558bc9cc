package org.ctqec.api.model;

/** The equation dρ/dt = N(ρ) + γ(R(ρ) − ρ), started in the code space, for any γ. */
public record Problem(Code code, Lindbladian noise, Recovery recovery) {}
