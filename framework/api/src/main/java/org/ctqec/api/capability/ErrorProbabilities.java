package org.ctqec.api.capability;

import org.ctqec.api.model.PauliString;

/**
 * Capability, where all sites are qubits: how much of the state is the encoded state with an error
 * on it.
 */
public interface ErrorProbabilities {
  /** Σ_a tr(σ_a E Λ(σ_a) E†)/d³, without read-out: the entanglement fidelity after undoing E. */
  Estimate probability(PauliString error, double time);
}
