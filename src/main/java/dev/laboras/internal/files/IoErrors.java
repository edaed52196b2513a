package dev.laboras.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words the failures of the file system for users. */
public final class IoErrors {
  private IoErrors() {}

  /** Returns why an operation failed, without the path, which may be that of a temporary file. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String text = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return text == null || text.isEmpty()
        ? "the system gave no reason"
        : Character.toLowerCase(text.charAt(0)) + text.substring(1);
  }
}
