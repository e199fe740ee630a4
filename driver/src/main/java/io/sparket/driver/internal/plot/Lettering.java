package io.sparket.driver.internal.plot;

import io.sparket.kernels.RefusalException;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;

/** Measures and draws one size of text. */
public final class Lettering {
  private static final Color INK = new Color(0x222222);
  private static final String ELLIPSIS = "…";

  /** Bounds the work of shortening; no label has room for more. */
  private static final int LONGEST = 200;

  private final Font font;

  Lettering(int size) {
    font = new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Refuses a machine on which Java cannot draw text. */
  public static void requireFonts() {

    try {
      if (new TextLayout("x", new Lettering(12).font, context()).getBounds().isEmpty()) {
        throw new IllegalStateException("the default font draws nothing");
      }
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new RefusalException(
          "`plot` needs a font, and Java finds none on this machine; install fontconfig and one"
              + " font (on Debian: apt install fontconfig fonts-dejavu-core), or drop `plot`",
          e);
    }
  }

  private static FontRenderContext context() {
    return new FontRenderContext(null, true, true);
  }

  /** Replaces what XML cannot hold and what no font draws. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  Font font() {
    return font;
  }

  double width(String text) {
    return font.getStringBounds(text, context()).getWidth();
  }

  /** Drops the middle of a text that is too wide, since file names differ at their ends. */
  String fit(String text, double room) {
    int[] letters = printable(text).codePoints().toArray();
    String shown = new String(letters, 0, letters.length);
    for (int end = Math.min(letters.length, LONGEST) / 2; end > 0 && width(shown) > room; end--) {
      shown =
          new String(letters, 0, end) + ELLIPSIS + new String(letters, letters.length - end, end);
    }
    return shown;
  }

  void draw(Graphics2D canvas, String text, double left, double baseline) {
    canvas.setFont(font);
    canvas.setColor(INK);
    canvas.drawString(text, (float) left, (float) baseline);
  }

  /** Draws a text in the middle between two x coordinates. */
  void centre(Graphics2D canvas, String text, double from, double to, double baseline) {
    String shown = fit(text, to - from);
    draw(canvas, shown, (from + to - width(shown)) / 2, baseline);
  }

  /** Draws a text that reads upwards, in the middle between two y coordinates. */
  void centreUpright(Graphics2D canvas, String text, double from, double to, double baseline) {
    Graphics2D turned = (Graphics2D) canvas.create();
    turned.transform(AffineTransform.getQuadrantRotateInstance(-1));
    centre(turned, text, -to, -from, baseline);
    turned.dispose();
  }
}
