package org.ctqec.api.parameter;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The name and content of a file that the user supplied. Immutable. */
public final class InputFile {
  private final String name;
  private final byte[] bytes;

  public InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes.clone();
  }

  /** The name to show in messages. */
  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /**
   * The content as text, with no byte-order mark and with every line ending in {@code \n}. Reads
   * UTF-8, UTF-16 and UTF-32, and takes what is none of these for Windows-1252.
   */
  public String text() {
    String text;
    try {
      text = unicodeForm().newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      int mark = startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Without a mark, a wide encoding shows in the zero bytes of the first character. */
  private Charset unicodeForm() {
    if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(0xFE, 0xFF) || startsWith(0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean little = startsWith(0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0);
    return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  private boolean startsWith(int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
