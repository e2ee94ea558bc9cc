package org.ctqec.api.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.ctqec.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A power of i times one of I, X, Y, Z on each of any number of qubits. Bit q of {@link #x} is set
 * where qubit q has X or Y, and bit q of {@link #z} where it has Z or Y.
 */
public final class PauliString {
  private static final String LETTERS = "IXZY";

  private final int qubits;
  private final long[] x;
  private final long[] z;
  private final int phase;

  private PauliString(int qubits, long[] x, long[] z, int phase) {
    this.qubits = qubits;
    this.x = x;
    this.z = z;
    this.phase = phase & 3;
  }

  /** The string with these bits and sign +. */
  public static PauliString of(int qubits, BitSet x, BitSet z) {
    if (x.length() > qubits || z.length() > qubits) {
      throw new IllegalArgumentException("a bit is set past the last of " + qubits + " qubits");
    }
    int words = (qubits + 63) / 64;
    return new PauliString(
        qubits, Arrays.copyOf(x.toLongArray(), words), Arrays.copyOf(z.toLongArray(), words), 0);
  }

  /** The string with one letter on the listed qubits and I on the others. */
  public static PauliString of(int qubits, char letter, int... support) {
    int bits = LETTERS.indexOf(letter);
    if (bits < 0) {
      throw new IllegalArgumentException(letter + " is not one of I, X, Y, Z");
    }
    BitSet on = new BitSet();
    for (int qubit : support) {
      on.set(qubit);
    }
    return of(qubits, (bits & 1) != 0 ? on : new BitSet(), (bits & 2) != 0 ? on : new BitSet());
  }

  public static PauliString identity(int qubits) {
    return of(qubits, 'I');
  }

  /** Reads a dense string such as {@code XZZXI} or {@code -xzzx_}. */
  public static PauliString parse(String text) {
    String plain = text.strip().replace('−', '-');
    boolean negative = plain.startsWith("-");
    String letters = negative || plain.startsWith("+") ? plain.substring(1).strip() : plain;
    if (letters.isEmpty()) {
      throw new InputException("expected a Pauli string such as XZZXI, found '" + text + "'");
    }
    BitSet x = new BitSet();
    BitSet z = new BitSet();
    for (int q = 0; q < letters.length(); q++) {
      char letter = letters.charAt(q);
      int bits = letter == '_' ? 0 : LETTERS.indexOf(Character.toUpperCase(letter));
      if (bits < 0) {
        throw new InputException(
            "'"
                + text
                + "' is not a Pauli string: qubit "
                + q
                + " has '"
                + letter
                + "', not I, X, Y, Z or _");
      }
      x.set(q, (bits & 1) != 0);
      z.set(q, (bits & 2) != 0);
    }
    return of(letters.length(), x, z).withPhase(negative ? 2 : 0);
  }

  /**
   * The string at this index in dictionary order, I &lt; X &lt; Y &lt; Z. Logical Paulis are
   * numbered so throughout: on two qubits 0 is II, 1 is IX and 15 is ZZ.
   */
  public static PauliString atIndex(int qubits, long index) {
    BitSet x = new BitSet();
    BitSet z = new BitSet();
    long rest = index;
    for (int q = qubits - 1; q >= 0; q--, rest >>>= 2) {
      long digit = rest & 3;
      x.set(q, digit == 1 || digit == 2);
      z.set(q, digit >= 2);
    }
    return of(qubits, x, z);
  }

  public int qubits() {
    return qubits;
  }

  /** The power of i in front, from 0 to 3. */
  public int phase() {
    return phase;
  }

  public PauliString withPhase(int powerOfI) {
    return new PauliString(qubits, x, z, powerOfI);
  }

  public BitSet x() {
    return BitSet.valueOf(x);
  }

  public BitSet z() {
    return BitSet.valueOf(z);
  }

  /** I, X, Y or Z. */
  public char letter(int qubit) {
    int word = Objects.checkIndex(qubit, qubits) / 64;
    return LETTERS.charAt((int) (((x[word] >>> qubit) & 1) + 2 * ((z[word] >>> qubit) & 1)));
  }

  /** How many letters are not I. */
  public int weight() {
    int weight = 0;
    for (int w = 0; w < x.length; w++) {
      weight += Long.bitCount(x[w] | z[w]);
    }
    return weight;
  }

  public boolean commutesWith(PauliString other) {
    requireSameSize(other);
    long clashes = 0;
    for (int w = 0; w < x.length; w++) {
      clashes ^= (x[w] & other.z[w]) ^ (z[w] & other.x[w]);
    }
    return Long.bitCount(clashes) % 2 == 0;
  }

  /** The product this · other, with its phase. */
  public PauliString times(PauliString other) {
    requireSameSize(other);
    long[] productX = new long[x.length];
    long[] productZ = new long[x.length];
    int power = phase + other.phase;
    for (int w = 0; w < x.length; w++) {
      productX[w] = x[w] ^ other.x[w];
      productZ[w] = z[w] ^ other.z[w];
      // Each letter is i^(xz) X^x Z^z, and moving a Z past an X costs a sign.
      power +=
          Long.bitCount(x[w] & z[w])
              + Long.bitCount(other.x[w] & other.z[w])
              + 2 * Long.bitCount(z[w] & other.x[w])
              - Long.bitCount(productX[w] & productZ[w]);
    }
    return new PauliString(qubits, productX, productZ, power);
  }

  private void requireSameSize(PauliString other) {
    if (qubits != other.qubits) {
      throw new IllegalArgumentException(this + " and " + other + " differ in length");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PauliString that
        && qubits == that.qubits
        && phase == that.phase
        && Arrays.equals(x, that.x)
        && Arrays.equals(z, that.z);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(x) * 0x9E3779B1 + Arrays.hashCode(z)) * 31 + phase;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(phase >= 2 ? "-" : "").append(phase % 2 == 1 ? "i" : "");
    for (int q = 0; q < qubits; q++) {
      text.append(letter(q));
    }
    return text.toString();
  }
}
