package dev.ivory.builds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project with Java and Kotlin sources, set up as the manual says. */
class KaptTest {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>mixed</artifactId><version>1</version>
        <properties>
          <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        </properties>
        DOWNLOADS
        <dependencies>
          <dependency><groupId>dev.ivory</groupId><artifactId>ivory-runtime</artifactId><version>0.4.0</version></dependency>
          <dependency><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId><version>2.2.21</version></dependency>
        </dependencies>
        <build><plugins><plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>PLUGINS</plugins></build>
      </project>""";
  private static final String KOTLIN = "src/main/kotlin/p/Waves.kt";
  private static final String JAVA = "src/main/java/p/Shapes.java";

  @TempDir Path root;

  private Folder.Outcome build() throws Exception {
    return new Folder(root).maven("compile");
  }

  @Test
  void bothLanguagesAreGeneratedForAndChecked() throws Exception {
    Folder folder = new Folder(root);

    folder.write(
        "pom.xml",
        POM.replace("DOWNLOADS", Folder.MAVEN_REPOSITORIES)
            .replace("PLUGINS", Folder.snippet("xml", "kapt")));

    folder.write(
        KOTLIN,
        """
        package p
        import dev.ivory.*
        @IvoryAssert("ROOT^2 = 2")
        object Waves {
          @field:Ivory("√2") @JvmField val ROOT: Double = IvoryWaves.ROOT
          @field:IvoryCheck("2^10") const val SIZE = 1024
          fun diagonal() = IvoryShapes.DIAGONAL
        }""");
    folder.write(
        JAVA,
        """
        package p;
        import dev.ivory.*;
        public class Shapes {
          @Ivory("√3") public static final double DIAGONAL = IvoryShapes.DIAGONAL;
          @IvoryCheck("[1, Waves.SIZE]") static final int[] SIZES = {1, 1024};
          int side() { @IvoryCheck("2 + 2") int four = 4; return four; }
        }""");
    Folder.Outcome right = build();
    assertTrue(right.passed(), right::output);
    assertEquals(List.of("unchecked"), right.tags());
    assertTrue(Files.exists(root.resolve("target/classes/p/IvoryWaves.class")));

    folder.edit(JAVA, "four = 4", "four = 5");
    build().assertFails("mismatch", "unchecked");

    folder.edit(JAVA, "{1, 1024}", "{2, 1024}");
    folder.edit(KOTLIN, "2^10", "2^11");
    folder.edit(KOTLIN, "ROOT^2 = 2", "ROOT^2 = 3");
    Folder.Outcome wrong = build();
    wrong.assertFails("assertion", "mismatch", "unchecked");
    assertTrue(
        wrong.output().contains("write 2048") && wrong.output().contains("[0] is 1 off"),
        wrong::output);
  }
}
