package org.fugax.doctor;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a Windows program or library runs as, read from its header (Microsoft's PE format). */
enum Architecture {
  X64("64-bit"),
  X86("32-bit"),
  OTHER("built for another processor than x64"),
  NONE("not a Windows program");

  private static final int AMD64 = 0x8664;
  private static final int I386 = 0x14C;
  private static final int IL_ONLY = 1;
  private static final int NEEDS_32_BITS = 2; // "Prefer 32-bit" sets it too.

  final String description;

  Architecture(String description) {
    this.description = description;
  }

  static Architecture of(Path file) throws IOException {
    try (SeekableByteChannel image = Files.newByteChannel(file)) {
      long header = number(image, 0x3C, 4);
      if (number(image, 0, 2) != 0x5A4D || number(image, header, 4) != 0x4550) { // MZ, PE
        return NONE;
      }
      return switch ((int) number(image, header + 4, 2)) {
        case AMD64 -> X64;
        case I386 -> isForAnyProcessor(image, header) ? X64 : X86;
        default -> OTHER;
      };
    }
  }

  /** A .NET program for "Any CPU" has a 32-bit header, and yet runs as a 64-bit process. */
  private static boolean isForAnyProcessor(SeekableByteChannel image, long header)
      throws IOException {
    long optionalHeader = header + 24;
    long runtimeHeader = number(image, optionalHeader + 208, 4);
    long sectionCount = number(image, header + 6, 2);
    long section = optionalHeader + number(image, header + 20, 2);
    for (long k = 0; k < sectionCount && runtimeHeader != 0; k++, section += 40) {
      long offset = runtimeHeader - number(image, section + 12, 4);
      if (offset >= 0 && offset < number(image, section + 16, 4)) {
        long flags = number(image, number(image, section + 20, 4) + offset + 16, 4);
        return (flags & (IL_ONLY | NEEDS_32_BITS)) == IL_ONLY;
      }
    }
    return false;
  }

  /** Unsigned, and zero beyond the end of the file. */
  private static long number(SeekableByteChannel image, long position, int size)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(size);
    image.position(position).read(bytes);
    return bytes.clear().getLong();
  }
}
