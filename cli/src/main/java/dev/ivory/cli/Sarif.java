package dev.ivory.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Finding;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The findings in SARIF 2.1.0, as code scanning takes them. */
final class Sarif {
  private static final List<Finding.Rule> RULES = List.of(Finding.Rule.values());

  private Sarif() {}

  /** All in ASCII, so that no terminal's encoding can spoil it. */
  static String of(List<LocatedFinding> findings, String version) {
    List<Object> rules = new ArrayList<>();
    for (Finding.Rule rule : RULES) {
      rules.add(
          object(
              "id",
              rule.id(),
              "shortDescription",
              text(rule.description()),
              "fullDescription",
              text(rule.description()),
              "help",
              text(
                  rule.description()
                      + " If the number is right, put @SuppressWarnings(\"ivory\") on its declaration."),
              "defaultConfiguration",
              object("level", "warning")));
    }
    Map<String, Integer> seen = new HashMap<>();
    List<Object> results = new ArrayList<>();
    for (LocatedFinding finding : findings) {
      // It lasts while lines come and go around the finding.
      String hash =
          UUID.nameUUIDFromBytes((finding.rule().id() + " " + finding.lineText()).getBytes(UTF_8))
              .toString();
      results.add(result(finding, hash + ":" + seen.merge(finding.path() + hash, 1, Integer::sum)));
    }
    Object tool = object("driver", object("name", "Ivory", "version", version, "rules", rules));
    Object run = object("tool", tool, "columnKind", "utf16CodeUnits", "results", results);
    Object log =
        object(
            "$schema",
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(run));
    return Literals.ascii(
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log));
  }

  private static Object result(LocatedFinding finding, String fingerprint) {
    Object file = object("uri", uri(finding.path()));
    LocatedFinding.Region place = finding.region();
    Object region =
        place.hasColumns()
            ? object(
                "startLine",
                place.startLine(),
                "startColumn",
                place.startColumn(),
                "endLine",
                place.endLine(),
                "endColumn",
                place.endColumn())
            : object("startLine", place.startLine(), "endLine", place.endLine());
    // In a message, brackets would start a link and braces a placeholder.
    String message =
        finding.message().replaceAll("[\\[\\]\\\\]", "\\\\$0").replaceAll("[{}]", "$0$0");
    Map<String, Object> result =
        object(
            "ruleId",
            finding.rule().id(),
            "ruleIndex",
            RULES.indexOf(finding.rule()),
            "level",
            "warning",
            "message",
            text(message),
            "partialFingerprints",
            object("ivoryLine/v1", fingerprint),
            "locations",
            List.of(
                object("physicalLocation", object("artifactLocation", file, "region", region))));
    if (finding.replacement() != null) {
      Object change =
          object(
              "artifactLocation",
              file,
              "replacements",
              List.of(replacement(finding.replacement(), place, region)));
      result.put(
          "fixes",
          List.of(
              object(
                  "description",
                  text("Write " + finding.replacement()),
                  "artifactChanges",
                  List.of(change))));
    }
    return result;
  }

  private static Object replacement(String text, LocatedFinding.Region place, Object region) {
    return place.hasColumns()
        ? object("deletedRegion", region, "insertedContent", text(text))
        : object(
            "deletedRegion",
            object("byteOffset", place.byteOffset(), "byteLength", place.byteLength()),
            "insertedContent",
            object(
                "text", text, "binary", Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
  }

  /** Relative, unless the file is outside the folder in which the command ran. */
  private static String uri(String path) {
    String encoded = URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    return JavaFileFinder.isOutside(path)
        ? "file:///" + encoded.replaceFirst("^/", "").replaceFirst("^(\\w)%3A", "$1:")
        : encoded;
  }

  private static Object text(String text) {
    return object("text", text);
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int k = 0; k < namesAndValues.length; k += 2) {
      object.put((String) namesAndValues[k], namesAndValues[k + 1]);
    }
    return object;
  }
}
