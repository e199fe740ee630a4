package io.sparket.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the README and the docs, as the body of a method that has a
 * {@code SparkSession spark} and the public API imported.
 */
class DocumentationTest {
  @RegisterExtension static final LocalSpark SPARK = new LocalSpark();

  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```");

  private record Snippet(Path page, long line, String body) {
    String className() {
      return "Page_" + page.getFileName().toString().replaceAll("\\W", "_") + "_" + line;
    }

    /** Keeps the body on its own line numbers, so that errors point into the page. */
    String source(String imports) {
      return imports
          + ("public class " + className() + " {")
          + "public static void run(org.apache.spark.sql.SparkSession spark) throws Exception {"
          + "\n".repeat((int) line)
          + body
          + "}}";
    }
  }

  @TestFactory
  Stream<DynamicTest> everyJavaBlockRuns(@TempDir Path folder) throws IOException {
    List<Snippet> snippets = snippets();
    assertThat(snippets).extracting(Snippet::page).contains(Path.of("docs/spark.md"));
    compile(snippets, folder);
    return snippets.stream()
        .map(snippet -> dynamicTest(snippet.page + ":" + snippet.line, () -> run(snippet, folder)));
  }

  private static List<Snippet> snippets() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<Snippet> snippets = new ArrayList<>();
    for (Path page : pages) {
      String text = Files.readString(page);
      for (MatchResult block : BLOCK.matcher(text).results().toList()) {
        long line = text.substring(0, block.start(1)).lines().count();
        snippets.add(new Snippet(page, line, block.group(1)));
      }
    }
    return snippets;
  }

  private static void compile(List<Snippet> snippets, Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    String imports = imports();
    for (Snippet snippet : snippets) {
      Path file = folder.resolve(snippet.className() + ".java");
      arguments.add(Files.writeString(file, snippet.source(imports)).toString());
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(exitCode).as(messages.toString(UTF_8)).isZero();
  }

  private static String imports() {
    Stream<String> ours =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(place -> !place.contains("/internal/"))
                .importPackages("io.sparket.kernels", "io.sparket.library", "io.sparket.driver")
                .stream()
                .map(JavaClass::getPackageName)
                .distinct();
    Stream<String> others =
        Stream.of(
            "java.util", "java.util.stream", "java.nio.file", "static io.sparket.library.Ops");
    return Stream.concat(ours, others)
        .map(name -> "import " + name + ".*;")
        .collect(Collectors.joining("", "import io.sparket.library.job.Observable;", ""));
  }

  private static void run(Snippet snippet, Path folder) throws Exception {
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader =
        new URLClassLoader(classes, DocumentationTest.class.getClassLoader())) {
      loader
          .loadClass(snippet.className())
          .getMethod("run", SparkSession.class)
          .invoke(null, SPARK.session());
    }
  }
}
