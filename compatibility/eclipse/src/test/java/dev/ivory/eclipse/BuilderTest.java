package dev.ivory.eclipse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** JDT's real builder, which goes on with one processor after the last round. */
class BuilderTest {
  private static final List<String> CLASS_PATH =
      List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
  private static final String WORKSPACE = "dev.ivory.eclipse.Workspace";
  private static final String OWNER =
      "public class A { @dev.ivory.Ivory(\"%s\") public static final double V = IvoryA.V; }";
  private static final String USER =
      "public class B { @dev.ivory.Ivory(\"3*A.V\") public static final double V = IvoryB.V; }";

  @TempDir static Path folder;
  private static Framework equinox;
  private static Bundle driver;

  @BeforeAll
  static void start() throws Exception {
    equinox =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    "osgi.compatibility.bootdelegation",
                    "true", // As the IDE's launcher sets it.
                    "osgi.configuration.area",
                    folder.resolve("configuration").toString(),
                    "osgi.instance.area",
                    folder.resolve("workspace").toString()));
    equinox.start();
    List<Bundle> bundles = new ArrayList<>();
    for (String jar : CLASS_PATH) {
      if (jar.matches(".*org.(eclipse|osgi|apache.felix).*\\.jar")
          && !new File(jar).getName().startsWith("org.eclipse.osgi-")) {
        bundles.add(equinox.getBundleContext().installBundle(new File(jar).toURI().toString()));
      }
    }
    // JDT asks for Ant, which is no bundle on Maven Central, and which its builder never uses.
    install("org.apache.ant", "Bundle-Version", "1.10");
    driver =
        install(
            "driver",
            "Require-Bundle",
            "org.eclipse.core.runtime,org.eclipse.core.resources,org.eclipse.jdt.core,org.eclipse.jdt.apt.core");
    for (Bundle bundle : bundles) {
      if (bundle
          .getSymbolicName()
          .matches("org\\.apache\\.felix\\.scr|org\\.eclipse\\.(core|equinox|jdt)\\..*")) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
  }

  /** A bundle that holds the workspace's class. */
  private static Bundle install(String name, String header, String value)
      throws IOException, org.osgi.framework.BundleException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue(header, value);
    Path jar = folder.resolve(name + ".jar");
    String file = WORKSPACE.replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream in = BuilderTest.class.getResourceAsStream("/" + file)) {
      out.putNextEntry(new JarEntry(file));
      in.transferTo(out);
    }
    return equinox.getBundleContext().installBundle(jar.toUri().toString());
  }

  @AfterAll
  static void stop() throws Exception {
    equinox.stop();
    equinox.waitForStop(0);
    Path log = folder.resolve("workspace/.metadata/.log");
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(logged.contains("dev.ivory"), logged);
  }

  @SuppressWarnings("unchecked") // Workspace is such a function.
  private static Function<Map<String, String>, List<String>> project(String name)
      throws ReflectiveOperationException {
    return (Function<Map<String, String>, List<String>>)
        driver
            .loadClass(WORKSPACE)
            .getConstructor(String.class, File.class, File.class)
            .newInstance(name, jar("ivory-runtime"), jar("ivory-processor"));
  }

  private static File jar(String name) {
    return CLASS_PATH.stream()
        .map(File::new)
        .filter(file -> file.getName().startsWith(name))
        .findFirst()
        .orElseThrow();
  }

  private static double value(String project, String className) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.resolve("workspace/" + project + "/bin").toUri().toURL()})) {
      return loader.loadClass("p." + className).getField("V").getDouble(null);
    }
  }

  @Test
  void eachEditOfASharedClassIsSeen() throws Exception {
    Function<Map<String, String>, List<String>> build = project("shared");
    String shared =
        "@dev.ivory.IvoryShared @dev.ivory.IvoryDefine(\"f(n) = 2n\") public class A { public static final java.time.Duration T = java.time.Duration.ofSeconds(1); }";
    assertEquals(
        List.of(),
        build.apply(
            Map.of(
                "A",
                shared,
                "B",
                USER.replace("3*A.V", "A.f(A.T) in 's'"),
                "C",
                "@dev.ivory.IvoryAssert(\"A.f(1) < 4\") class C {}")));
    assertEquals(2, value("shared", "B"));
    assertEquals(List.of(), build.apply(Map.of("A", shared.replace("(1)", "(5)"))));
    assertEquals(10, value("shared", "B"));
    assertEquals(List.of(), build.apply(Map.of("A", shared.replace("2n", "3n"))));
    assertEquals(3, value("shared", "B"));
    assertTrue(
        build
            .apply(Map.of("A", shared.replace("2n", "4n")))
            .toString()
            .contains("C.java [ivory:assertion]"));
    assertTrue(
        build
            .apply(Map.of("A", shared.replace("@dev.ivory.IvoryShared", "")))
            .toString()
            .contains("B.java [ivory:unknown-name]"));
    assertEquals(List.of(), build.apply(Map.of("A", shared)));
    assertEquals(2, value("shared", "B"));
  }

  @Test
  void tablesDurationsAndEnumsAreChecked() throws Exception {
    List<String> problems =
        project("initialisers")
            .apply(
                Map.of(
                    "A",
                        "class A { @dev.ivory.IvoryCheck(\"[1, 2]\") static final int[] V = {1, 3}; }",
                    "B",
                        "import java.time.Duration; class B { @dev.ivory.IvoryCheck(\"1 'h'\") static final Duration V = Duration.ofSeconds(360); }",
                    "C",
                        "@dev.ivory.IvoryAssert(\"isDistinct(values().code)\") enum C { X(1), Y(1); final int code; C(int code) { this.code = code; } }"));
    assertEquals(
        List.of("A.java [ivory:mismatch", "B.java [ivory:mismatch", "C.java [ivory:assertion"),
        problems.stream().map(problem -> problem.split("]", -1)[0]).sorted().toList(),
        problems::toString);
  }

  @Test
  void aFullBuildAnEditABreakAndItsRepair() throws Exception {
    Function<Map<String, String>, List<String>> build = project("edits");
    assertEquals(List.of(), build.apply(Map.of("A", OWNER.formatted("1/3"), "B", USER)));
    assertEquals(1, value("edits", "B"));

    assertEquals(List.of(), build.apply(Map.of("A", OWNER.formatted("0.1"))));
    assertEquals(0.1, value("edits", "A"));
    assertEquals(0.3, value("edits", "B"));

    List<String> problems = build.apply(Map.of("A", OWNER.formatted("1/(2 - 2)")));
    assertTrue(
        problems.stream()
            .anyMatch(problem -> problem.startsWith("A.java [ivory:division-by-zero]")),
        problems::toString);
    assertTrue(
        problems.stream().allMatch(problem -> problem.contains("[ivory:division-by-zero]")),
        problems::toString);

    assertEquals(List.of(), build.apply(Map.of("A", OWNER.formatted("2/3"))));
    assertEquals(2, value("edits", "B"));
  }

  @Test
  void anEditThatKeepsTheRoundedValueStillReachesItsUsers() throws Exception {
    Function<Map<String, String>, List<String>> build = project("exact");
    assertEquals(List.of(), build.apply(Map.of("A", OWNER.formatted("0.1"), "B", USER)));
    assertEquals(0.3, value("exact", "B"));
    assertEquals(List.of(), build.apply(Map.of("A", OWNER.formatted("double(0.1)"))));
    assertEquals(3 * 0.1, value("exact", "B"));
  }

  @Test
  void anEditOfAPlainConstantReachesItsUsers() throws Exception {
    Function<Map<String, String>, List<String>> build = project("plain");
    assertEquals(
        List.of(),
        build.apply(
            Map.of(
                "A",
                "class A { static final int V = 1; }",
                "B",
                USER.replace("final double V = IvoryB.V", "double V"))));
    assertEquals(List.of(), build.apply(Map.of("A", "class A { static final int V = 2; }")));
    assertEquals(6, value("plain", "IvoryB"));
  }

  @Test
  void anEditOfAConstantReachesACheckThatUsesIt() throws Exception {
    Function<Map<String, String>, List<String>> build = project("check");
    String user = "class B { @dev.ivory.IvoryCheck(\"A.V\") static final int V = 1; }";
    assertEquals(
        List.of(), build.apply(Map.of("A", "class A { static final int V = 1; }", "B", user)));
    List<String> problems = build.apply(Map.of("A", "class A { static final int V = 2; }"));
    assertTrue(problems.toString().startsWith("[B.java [ivory:mismatch]"), problems::toString);
  }
}
