package dev.ivory.processor.internal.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.SourceFile;
import dev.ivory.processor.internal.model.MoreElements;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * What can be learnt from the text of source files, where the compiler shows no trees. Only
 * initialisers need the JDK's parser, which a bare JRE lacks.
 */
final class SourceText implements SourceView {
  private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
  private static final String QUALIFIED = NAME + "(?:\\s*+\\.\\s*+(?:" + NAME + "|\\*))*+";

  private final Elements elements;
  private final Filer filer;
  private final Function<TypeElement, @Nullable String> compiledText;
  private final Map<TypeElement, Optional<String>> texts = new HashMap<>();

  private final Map<TypeElement, Optional<SourceFile>> files = new HashMap<>();
  private final Map<TypeElement, Optional<ClassSource>> sources = new HashMap<>();

  /** The function gives the text of a top-level type's file, if the compiler has its own way. */
  SourceText(Elements elements, Filer filer, Function<TypeElement, @Nullable String> compiledText) {
    this.compiledText = compiledText;
    this.elements = elements;
    this.filer = filer;
  }

  @Override
  public @Nullable List<String> imports(TypeElement type) {
    String code = code(type);
    return code == null
        ? null
        : Pattern.compile("(?<![\\w$])import\\s+(?:(static|module)\\s+)?(" + QUALIFIED + ")\\s*;")
            .matcher(code)
            .results()
            .map(
                line ->
                    (line.group(1) == null ? "" : line.group(1) + " ")
                        + line.group(2).replaceAll("\\s", ""))
            .toList();
  }

  @Override
  public List<String> namesIn(VariableElement field) {
    return Pattern.compile("(?<![\\w$.])" + QUALIFIED)
        .matcher(initializerText(field))
        .results()
        .map(found -> found.group().replaceAll("\\s", ""))
        .toList();
  }

  @Override
  public String initializerText(VariableElement field) {
    String body = body(MoreElements.declaring(field));
    Matcher declaration =
        Pattern.compile(
                "(?<![\\w$.])"
                    + Pattern.quote(field.getSimpleName().toString())
                    + "\\s*=(?!=)([^,;]*)")
            .matcher(outline(body));
    return declaration.find() ? body.substring(declaration.start(1), declaration.end(1)) : "";
  }

  @Override
  public int checksIn(TypeElement type) {
    String code = code(type);
    return code == null || !code.contains("IvoryCheck")
        ? 0
        : (int)
            Pattern.compile("@\\s*(dev\\.ivory\\.)?IvoryCheck\\b")
                .matcher(body(type))
                .results()
                .count();
  }

  /** The code between a type's braces, or nothing. An implicit class has all of its file. */
  private String body(TypeElement type) {
    TypeElement outer = MoreElements.enclosing(type);
    String around = outer == null ? Objects.toString(code(type), "") : body(outer);
    Matcher braces =
        Pattern.compile(
                "\\b(?:class|interface|enum|record)\\s+"
                    + Pattern.quote(type.getSimpleName().toString())
                    + "(?![\\w$])[^{]*\\{( *)")
            .matcher(outline(around));
    if (braces.find()) {
      return around.substring(braces.start(1), braces.end(1));
    }
    return outer == null ? around : "";
  }

  /** Blanks out all that stands inside braces or parentheses. */
  private static String outline(String code) {
    char[] outline = code.toCharArray();
    for (int at = 0, depth = 0; at < outline.length; at++) {
      char c = outline[at];
      depth -= c == '}' || c == ')' ? 1 : 0;
      outline[at] = depth > 0 ? ' ' : c;
      depth += c == '{' || c == '(' ? 1 : 0;
    }
    return new String(outline);
  }

  @Override
  public @Nullable ClassSource source(TypeElement type) {
    try {
      return sources
          .computeIfAbsent(
              type,
              unused ->
                  files
                      .computeIfAbsent(MoreElements.topLevel(type), this::parse)
                      .flatMap(
                          file ->
                              Optional.ofNullable(path(type, file))
                                  .map(path -> new ClassSource(path, file.positions()))))
          .orElse(null);
    } catch (LinkageError noParser) {
      return null;
    }
  }

  /**
   * Bytes that could not be decoded become a bad escape, which does no harm in a comment and makes
   * any literal an error.
   */
  private Optional<SourceFile> parse(TypeElement top) {
    String text = read(top);
    try {
      return text == null
          ? Optional.empty()
          : Optional.of(SourceFile.of(text.replaceFirst("^\uFEFF", " ").replace("\uFFFD", "\\?")))
              .filter(file -> file.problem() == null);
    } catch (IOException noParser) {
      return Optional.empty();
    }
  }

  private static @Nullable TreePath path(TypeElement type, SourceFile file) {
    TypeElement outer = MoreElements.enclosing(type);
    TreePath around = outer == null ? new TreePath(file.unit()) : path(outer, file);
    for (Tree member :
        around == null
            ? List.<Tree>of()
            : around.getLeaf() instanceof ClassTree parent
                ? parent.getMembers()
                : file.unit().getTypeDecls()) {
      if (member instanceof ClassTree candidate
          && candidate.getSimpleName().contentEquals(type.getSimpleName())) {
        return new TreePath(around, member);
      }
    }
    return null;
  }

  private @Nullable String code(TypeElement type) {
    return texts
        .computeIfAbsent(
            MoreElements.topLevel(type),
            top -> Optional.ofNullable(read(top)).map(SourceText::withoutText))
        .orElse(null);
  }

  /** Java 17 has no standard way to an element's file, so several are tried. */
  private @Nullable String read(TypeElement type) {
    String compiled = compiledText.apply(type);
    if (compiled != null) {
      return compiled;
    }
    String path = MoreElements.name(type).replace('.', '/') + ".java";
    List<Callable<InputStream>> ways =
        List.of(
            () ->
                ((FileObject)
                        elements
                            .getClass()
                            .getMethod("getFileObjectOf", Element.class)
                            .invoke(elements, type))
                    .openInputStream(),
            () -> filer.getResource(StandardLocation.SOURCE_PATH, "", path).openInputStream());
    for (Callable<InputStream> way : ways) {
      try (InputStream in = way.call()) {
        byte[] bytes = in.readAllBytes();
        boolean isClassFile =
            bytes.length > 1 && bytes[0] == (byte) 0xCA && bytes[1] == (byte) 0xFE;
        return isClassFile ? null : new String(bytes, UTF_8);
      } catch (Exception | LinkageError notThisWay) {
        // The next may do. ecj's methods can name types that only a later JDK has.
      }
    }
    return null;
  }

  /** Blanks out comments, strings and characters. */
  private static String withoutText(String source) {
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < source.length(); ) {
      String end = endOfTextAt(source, at);
      code.append(end.isEmpty() ? source.charAt(at) : ' ');
      boolean escapes = source.charAt(at) != '/';
      at += Math.max(1, end.length());
      while (!end.isEmpty() && at < source.length() && !source.startsWith(end, at)) {
        at += escapes && source.charAt(at) == '\\' ? 2 : 1;
      }
      at += end.length();
    }
    return code.toString();
  }

  /** What ends the comment or the literal that starts at a place, or nothing if none does. */
  private static String endOfTextAt(String source, int at) {
    if (source.startsWith("//", at)) {
      return "\n";
    }
    if (source.startsWith("/*", at)) {
      return "*/";
    }
    for (String quote : List.of("\"\"\"", "\"", "'")) {
      if (source.startsWith(quote, at)) {
        return quote;
      }
    }
    return "";
  }
}
