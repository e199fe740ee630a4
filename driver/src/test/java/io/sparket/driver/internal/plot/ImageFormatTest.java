package io.sparket.driver.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.driver.internal.plot.Plot.Cell;
import io.sparket.driver.internal.plot.Plot.Curve;
import io.sparket.driver.internal.plot.Plot.Sample;
import io.sparket.driver.internal.plot.Plot.Scale;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ImageFormatTest {
  private static final Scale X = Scale.linear("x");

  private static InputStream draw(Plot plot, ImageFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(plot, out);
    return new ByteArrayInputStream(out.toByteArray());
  }

  private static Document svg(Plot plot) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(draw(plot, ImageFormat.SVG));
  }

  private static List<String> texts(Document svg) {
    NodeList texts = svg.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @Test
  void wordsStayText() throws Exception {
    String markup = "<script>&amp;]]>é";
    Scale scale = new Scale(markup, false, List.of(markup, "$x^2$"));
    List<Curve> curves =
        List.of(new Curve(markup, List.of(new Sample(0, 1, 0), new Sample(1, 2, 0))));
    Document svg = svg(new Plot.Curves("a\u0001\ud800b", scale, Scale.linear(markup), curves));
    assertThat(texts(svg))
        .containsExactlyInAnyOrder(markup, markup, markup, markup, "$x^2$", "a  b");
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDoctype()).isNull();
  }

  @Test
  void cellsLieWhereTheirNumbersPutThem() throws IOException {
    List<Cell> cells = List.of(new Cell(0, 0, -1), new Cell(1, 0, 0), new Cell(1, 1, 1));
    BufferedImage image = ImageIO.read(draw(new Plot.HeatMap("", X, X, X, cells), ImageFormat.PNG));
    assertThat(new Color(image.getRGB(400, 700))).isEqualTo(new Color(0x440154));
    assertThat(new Color(image.getRGB(1100, 700))).isEqualTo(new Color(0x21918C));
    assertThat(new Color(image.getRGB(1100, 250))).isEqualTo(new Color(0xFDE725));
    assertThat(new Color(image.getRGB(400, 250))).isEqualTo(Color.WHITE);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, false",
    "0, 0, true",
    "-3, -2.9999999999999996, false",
    "1, 1.000000001, false",
    "1, 1.000000001, true",
    "1e-17, 3e-16, false",
    "-1, 1, true",
    "NaN, Infinity, false",
    "1e-300, 1e300, true",
    "-1e308, 1e308, false"
  })
  void awkwardValuesAreDrawn(double a, double b, boolean logarithmic) throws Exception {
    Scale scale = new Scale("y", logarithmic, List.of());
    List<Curve> curves = List.of(new Curve("c", List.of(new Sample(a, a, 0), new Sample(b, b, 0))));
    List<Cell> cells = List.of(new Cell(a, a, a), new Cell(b, b, b));
    Scale names = new Scale("x", false, List.of("a", "b"));
    for (Plot plot :
        List.of(
            new Plot.Curves("title", scale, scale, curves),
            new Plot.HeatMap("title", scale, scale, scale, cells),
            new Plot.Histogram("title", names, Scale.linear("y"), List.of(a, b)))) {
      assertThat(texts(svg(plot))).contains("title", "y");
    }
  }
}
