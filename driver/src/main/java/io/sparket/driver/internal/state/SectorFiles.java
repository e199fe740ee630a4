package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** Some planes of a stored state of the sector engine, as a task needs them. */
record SectorFiles(Location folder, Precision precision, List<SectorManifest.Plane> planes)
    implements Serializable {
  /** Returns the planes of one vector, the real one first. */
  static SectorFiles of(Location folder, SectorManifest manifest, int vector) {
    return new SectorFiles(
        folder,
        manifest.precision(),
        manifest.planes().stream()
            .filter(plane -> plane.vector() == vector)
            .sorted(Comparator.comparing(SectorManifest.Plane::imaginary))
            .toList());
  }

  List<PlaneReader> readers() {
    return planes.stream().map(plane -> new PlaneReader(folder, precision, plane.parts())).toList();
  }
}
