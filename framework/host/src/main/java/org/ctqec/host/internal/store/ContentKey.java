package org.ctqec.host.internal.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Names a result by what it was computed from: the first 128 bits of a SHA-256 digest. */
public final class ContentKey {
  static final int BYTES = 16;

  /** The key that all others are derived from. */
  public static final ContentKey ROOT = new ContentKey(0, 0);

  private final long high;
  private final long low;

  private ContentKey(long high, long low) {
    this.high = high;
    this.low = low;
  }

  /** The key of this content followed by {@code text}. */
  public ContentKey and(String text) {
    return and(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The key of this content followed by the bit patterns of {@code numbers}. */
  public ContentKey and(double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    for (double number : numbers) {
      bytes.putDouble(number);
    }
    return and(bytes.array());
  }

  /** The key of this content followed by that of each of {@code others}. */
  public ContentKey and(List<ContentKey> others) {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES * others.size());
    for (ContentKey other : others) {
      bytes.putLong(other.high).putLong(other.low);
    }
    return and(bytes.array());
  }

  private ContentKey and(byte[] content) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(bytes());
      return read(ByteBuffer.wrap(digest.digest(content)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java runtime has SHA-256", e);
    }
  }

  static ContentKey read(ByteBuffer bytes) {
    return new ContentKey(bytes.getLong(), bytes.getLong());
  }

  byte[] bytes() {
    return ByteBuffer.allocate(BYTES).putLong(high).putLong(low).array();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ContentKey key && high == key.high && low == key.low;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(low);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes());
  }
}
