package io.sparket.driver.internal.state;

import io.sparket.kernels.internal.extension.SectorSpace;
import java.util.List;
import java.util.Optional;

/** What a stored state consists of, in the form of the engine that wrote it. */
public sealed interface StateManifest permits Manifest, SectorManifest {
  /** Returns the files of amplitudes. */
  List<Manifest.Part> files();

  /** Returns where the job stood, if this is a checkpoint. */
  Optional<Manifest.Position> position();

  /** Returns the basis states that are stored, if the sector engine wrote them. */
  Optional<SectorSpace> sector();

  /** Tells whether the amplitudes are the state of a job's register. */
  default boolean isState() {
    return position()
        .map(at -> at.content() == Manifest.Content.STATE && at.open().isEmpty())
        .orElse(true);
  }
}
