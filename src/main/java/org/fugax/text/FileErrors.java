package org.fugax.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.fugax.error.InvalidInputException;

/** Says in plain words why a file could not be used. */
public final class FileErrors {
  private FileErrors() {}

  public static InvalidInputException cannotRead(String file, IOException cause) {
    return new InvalidInputException(file + " cannot be read: " + reason(cause), cause);
  }

  public static InvalidInputException cannotWrite(String file, IOException cause) {
    return new InvalidInputException(file + " cannot be written: " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder. Check the path.";
    }
    if (cause instanceof AccessDeniedException) {
      return "access is denied. Check its permissions, and close any program that has it open.";
    }
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason") + ".";
  }
}
