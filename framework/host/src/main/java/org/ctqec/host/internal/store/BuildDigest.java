package org.ctqec.host.internal.store;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Identifies the build of ctqec by the content of its class path: the host, the API, {@code
 * numerics} and every library under them. Plugins are not on the class path and have digests of
 * their own. Work that another build saved is never reused, since a number may have been corrected
 * without a change of version.
 *
 * <p>The whole class path is taken so that no new library can be forgotten. That is cheap because
 * of a JAR only the directory at its end is read, which holds the CRC-32 of each file.
 */
public final class BuildDigest {
  /** The length of the record that ends a ZIP file without a comment. */
  private static final int END_RECORD_BYTES = 22;

  private static final int END_RECORD_SIGNATURE = 0x06054b50;

  /** Where that record gives the position of the directory. */
  private static final int DIRECTORY_POSITION_FIELD = 16;

  private static @Nullable String current;

  private BuildDigest() {}

  /**
   * Returns the digest of this process. If the host was not loaded from the class path, its content
   * is unknown and the digest is random, so that nothing is reused.
   */
  static synchronized String current() {
    if (current == null) {
      List<Path> classPath = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
        classPath.add(Path.of(entry));
      }
      current = holdsHost(classPath) ? of(classPath) : UUID.randomUUID().toString();
    }
    return current;
  }

  private static boolean holdsHost(List<Path> classPath) {
    CodeSource source = BuildDigest.class.getProtectionDomain().getCodeSource();
    try {
      if (source == null) {
        return false;
      }
      Path host = Path.of(source.getLocation().toURI());
      if (classPath.contains(host)) {
        return true;
      }
      for (Path entry : classPath) {
        if (Files.exists(entry) && Files.isSameFile(entry, host)) {
          return true;
        }
      }
      return false;
    } catch (IOException | URISyntaxException | FileSystemNotFoundException notAFile) {
      return false;
    }
  }

  /** Returns the digest of these JARs and class folders, whatever their names, places and order. */
  public static String of(List<Path> classPath) {
    long sum = 0;
    for (Path entry : classPath) {
      try {
        if (Files.isRegularFile(entry)) {
          sum += ofJar(entry);
        } else if (Files.isDirectory(entry)) {
          sum += ofFolder(entry.toFile(), new HashSet<>());
        }
      } catch (IOException e) {
        throw new StorageException("read", entry, e);
      }
    }
    return Long.toHexString(sum);
  }

  /**
   * Only classes count, since the folder may be the working directory and hold results too. None is
   * loaded from what cannot be read, or from a folder with a dot in its name.
   */
  private static long ofFolder(File folder, Set<Path> seen) throws IOException {
    File[] files = folder.listFiles();
    if (files == null || !seen.add(folder.toPath().toRealPath())) {
      return 0;
    }
    long sum = 0;
    for (File file : files) {
      if (!file.getName().contains(".")) {
        sum += ofFolder(file, seen);
      } else if (file.getName().endsWith(".class") && file.isFile() && file.canRead()) {
        sum += checksum(Files.readAllBytes(file.toPath()));
      }
    }
    return sum;
  }

  /** Reads the whole file if the directory cannot be found at once. */
  private static long ofJar(Path jar) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(jar.toFile(), "r")) {
      long length = file.length();
      long start = 0;
      if (length >= END_RECORD_BYTES) {
        ByteBuffer end =
            ByteBuffer.wrap(read(file, length - END_RECORD_BYTES, length))
                .order(ByteOrder.LITTLE_ENDIAN);
        int directory = end.getInt(DIRECTORY_POSITION_FIELD);
        if (end.getInt(0) == END_RECORD_SIGNATURE && directory >= 0 && directory < length) {
          start = directory;
        }
      }
      return checksum(read(file, start, length));
    }
  }

  private static byte[] read(RandomAccessFile file, long start, long end) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(end - start)];
    file.seek(start);
    file.readFully(bytes);
    return bytes;
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return ((long) bytes.length << Integer.SIZE) | crc.getValue();
  }
}
