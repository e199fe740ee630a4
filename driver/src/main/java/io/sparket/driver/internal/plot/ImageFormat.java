package io.sparket.driver.internal.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The kinds of file that a plot can become. */
public enum ImageFormat {
  SVG,
  PNG;

  /** Pixels for each unit of the page, so that a PNG is sharp in print and on dense screens. */
  private static final int DENSITY = 2;

  /** Draws a plot, leaving the stream open. */
  public void write(Plot plot, OutputStream out) throws IOException {
    Lettering.requireFonts();
    switch (this) {
      case SVG -> SvgWriter.write(plot, out);
      case PNG -> writePng(plot, out);
    }
  }

  private static void writePng(Plot plot, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(DENSITY * Page.WIDTH, DENSITY * Page.HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(DENSITY, DENSITY);
    Page.paint(plot, canvas);
    canvas.dispose();
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", buffered);
    }
  }
}
