package org.ctqec.host.internal.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ContentKeyTest {
  @Test
  void hashIsMurmurHash3() {
    byte[] text = "The quick brown fox jumps over the lazy dog".getBytes(StandardCharsets.UTF_8);
    assertEquals("e34bbc7bbc071b6c7a433ca9c49a9347", ContentKey.hash(text).toString());
  }

  @Test
  void neighbouringNumbersAndOtherOrdersGetOtherKeys() {
    Set<ContentKey> keys = new HashSet<>();
    double rate = 1;
    for (int i = 0; i < 10_000; i++) {
      rate = Math.nextUp(rate);
      keys.add(ContentKey.ROOT.and(rate).and(1));
      keys.add(ContentKey.ROOT.and(1).and(rate));
    }
    assertEquals(20_000, keys.size());
  }
}
