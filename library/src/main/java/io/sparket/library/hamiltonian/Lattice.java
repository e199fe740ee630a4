package io.sparket.library.hamiltonian;

import java.util.ArrayList;
import java.util.List;

/** A grid whose site (x, y) has the number x + width·y. A chain has height 1. */
record Lattice(int width, int height, boolean periodic) {
  private static final int LAYERS = 3;

  record Bond(int first, int second) {}

  int sites() {
    return width * height;
  }

  /** Returns 0 for the sites of site 0's colour on a chessboard, and 1 for the others. */
  int colour(int site) {
    return (site % width + site / width) % 2;
  }

  /**
   * Returns the bonds along x and then along y, each in layers within which no two share a site.
   */
  List<Bond> bonds() {
    List<Bond> bonds = new ArrayList<>();
    addBonds(bonds, width, 1);
    addBonds(bonds, height, width);
    return bonds;
  }

  private void addBonds(List<Bond> bonds, int length, int stride) {
    for (int layer = 0; layer < LAYERS; layer++) {
      for (int site = 0; site < sites(); site++) {
        int position = site / stride % length;
        boolean wraps = position == length - 1;
        // Two sites are already neighbours, so their ring adds no bond.
        boolean exists = !wraps || (periodic && length > 2);
        if (exists && layer == (wraps && length % 2 == 1 ? 2 : position % 2)) {
          bonds.add(new Bond(site, site + stride * (wraps ? 1 - length : 1)));
        }
      }
    }
  }
}
