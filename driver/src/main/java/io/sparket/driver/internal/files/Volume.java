package io.sparket.driver.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** One file system. Its paths are text, and its failures are those of {@code java.nio.file}. */
sealed interface Volume extends Serializable permits LocalVolume, HadoopVolume {
  String name(String path);

  String child(String folder, String name);

  String sibling(String path, String name);

  String uri(String path);

  Optional<Location.Status> status(String path) throws IOException;

  List<Location.Status> list(String path) throws IOException;

  InputStream open(String path, long offset) throws IOException;

  NewFile create(String path) throws IOException;

  void makeFolder(String path) throws IOException;

  /** Gives a draft the permissions of the file that it will replace, where there are such. */
  default void inheritPermissions(String draft, String target) throws IOException {}

  void replace(String draft, String target) throws IOException;

  boolean delete(String path, boolean recursive) throws IOException;

  void deleteOnExit(String path) throws IOException;

  /** Returns false if the path is not, or no longer, waiting to be deleted. */
  boolean cancelDeleteOnExit(String path) throws IOException;
}
