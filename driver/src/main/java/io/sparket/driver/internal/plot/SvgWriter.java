package io.sparket.driver.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a plot as SVG. Labels pass through a DOM as text nodes, so they cannot be markup. */
final class SvgWriter {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private SvgWriter() {}

  static void write(Plot plot, OutputStream out) throws IOException {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      Writer text = new OutputStreamWriter(out, UTF_8);
      // Batik's own writer would add a DOCTYPE that names a remote file.
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(draw(plot, document)), new StreamResult(text));
      text.write('\n');
      text.flush();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Element draw(Plot plot, Document document) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D canvas = new SVGGraphics2D(context, /* textAsShapes= */ false);
    canvas.setSVGCanvasSize(new Dimension(Page.WIDTH, Page.HEIGHT));
    Page.paint(plot, canvas);
    Element root = canvas.getRoot();
    root.setAttribute("viewBox", "0 0 " + Page.WIDTH + " " + Page.HEIGHT);
    Element title = document.createElementNS(NAMESPACE, "title");
    title.setTextContent(Lettering.printable(plot.title()));
    root.insertBefore(title, root.getFirstChild());
    return root;
  }
}
