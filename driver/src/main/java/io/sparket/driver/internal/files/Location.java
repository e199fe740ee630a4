package io.sparket.driver.internal.files;

import io.sparket.kernels.RefusalException;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** A file or folder, with what an executor needs to reach it. {@link FileLayer} makes one. */
public abstract sealed class Location implements Serializable
    permits LocalLocation, HadoopLocation {
  private static final long serialVersionUID = 1;

  /**
   * What exists under a name.
   *
   * @param modified in milliseconds since 1970
   */
  public record Status(String name, boolean isFolder, long bytes, long modified) {}

  Location() {}

  /** Returns the first line of what a failure says. */
  public static String reason(Exception failure) {
    if (failure instanceof FileSystemException named && named.getReason() == null) {
      // The message of these is only the file's name.
      if (failure instanceof NoSuchFileException) {
        return "no such file";
      } else if (failure instanceof AccessDeniedException) {
        return "permission denied";
      } else if (failure instanceof FileAlreadyExistsException) {
        return named.getFile() + " is in the way";
      }
    }
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }

  /** Returns the last part of the path. */
  public abstract String name();

  /** Returns an entry of this folder. */
  public abstract Location child(String name);

  abstract Location sibling(String name);

  /** Gives a draft the permissions of the file that it will replace, where there are such. */
  void lendPermissions(Location draft) throws IOException {}

  /** Describes the file or folder, if it exists. */
  public abstract Optional<Status> status() throws IOException;

  /** Returns the entries of a folder. A file lists itself, and what does not exist nothing. */
  public abstract List<Status> list() throws IOException;

  /** Opens a file for reading. */
  public DataInputStream open() throws IOException {
    return open(0);
  }

  /** Opens a file for reading from this byte on. */
  public abstract DataInputStream open(long offset) throws IOException;

  /** Starts a new file, and any folders that lead to it. */
  public abstract NewFile start() throws IOException;

  /** Writes a new file through to the disk, and any folders that lead to it. */
  public void create(Destination.Content content) throws IOException {
    try (NewFile out = start()) {
      content.writeTo(out);
      out.sync();
    } catch (Error e) {
      // This is how Hadoop reports that a local disk is full.
      if (e.getCause() instanceof IOException full) {
        throw full;
      }
      throw e;
    }
  }

  /**
   * Writes a file under a hidden name and then renames it, so that it appears whole or not at all.
   */
  public void commit(Destination.Content content) throws IOException {
    Location draft = draft();
    try {
      draft.create(
          out -> {
            draft.deleteOnExit();
            lendPermissions(draft);
            content.writeTo(out);
          });
      replaceBy(draft);
    } finally {
      draft.deleteAll();
    }
  }

  /** Returns a new hidden name beside this one. */
  public Location draft() {
    return sibling(hidden(name(), ".tmp"));
  }

  static String hidden(String name, String ending) {
    // Spark cannot write to a folder with a colon in its name. A UUID would slow the start.
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    return "." + name.replace(':', '-') + "." + unique + ending;
  }

  /** Tries whether a file can be made beside this one, and leaves none. */
  public void probe() throws IOException {
    Location probe = draft();
    try {
      probe.start().close();
    } finally {
      probe.delete();
    }
  }

  /** Returns the refusal for a failed {@link #probe}. */
  public RefusalException unwritable(IOException cause) {
    return new RefusalException(
        "cannot write " + this + ": " + reason(cause) + "; choose another place", cause);
  }

  /**
   * Gives a draft this name. What had the name stays until that has worked. Only a place from
   * {@link FileLayer#throughHadoop} is sure to replace a folder.
   */
  public abstract void replaceBy(Location draft) throws IOException;

  /** Has this unfinished file or folder, which exists, deleted if the process is interrupted. */
  public abstract void deleteOnExit() throws IOException;

  /** Takes {@link #deleteOnExit} back, or fails if it is too late for that. */
  public void keepOnExit() throws IOException {
    if (!cancelDeleteOnExit()) {
      throw Unfinished.ending();
    }
  }

  /** Creates a folder, and any that lead to it. */
  public abstract void makeFolder() throws IOException;

  /** Deletes a file or an empty folder, and tells whether that worked. */
  public boolean delete() {
    return remove(false);
  }

  /** Deletes a draft with all that is in it. */
  public void deleteAll() {
    remove(true);
  }

  abstract boolean remove(boolean recursive);

  /** Returns false if this is not, or no longer, waiting to be deleted. */
  abstract boolean cancelDeleteOnExit() throws IOException;

  /** Returns the full name, which means the same whatever the default file system is. */
  public abstract String uri();
}
