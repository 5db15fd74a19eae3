package dev.ivory.eclipse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Path;
import org.eclipse.jdt.apt.core.util.AptConfig;
import org.eclipse.jdt.apt.core.util.IFactoryPath;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;

/** One Eclipse project. It runs inside Equinox, so the test knows it only by the JDK's types. */
public final class Workspace implements Function<Map<String, String>, List<String>> {
  private final IProject project;

  public Workspace(String name, File runtime, File processor) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IWorkspaceDescription settings = workspace.getDescription();
    settings.setAutoBuilding(false);
    workspace.setDescription(settings);
    project = workspace.getRoot().getProject(name);
    project.create(null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {JavaCore.NATURE_ID});
    project.setDescription(description, null);
    project.getFolder("src").create(true, true, null);
    project.getFolder("src/p").create(true, true, null);

    IJavaProject java = JavaCore.create(project);
    Map<String, String> options = java.getOptions(true);
    JavaCore.setComplianceOptions("17", options);
    java.setOptions(options);
    java.setRawClasspath(
        new IClasspathEntry[] {
          JavaCore.newSourceEntry(project.getFolder("src").getFullPath()),
          JavaCore.newLibraryEntry(
              new Path(System.getProperty("java.home") + "/lib/jrt-fs.jar"), null, null),
          JavaCore.newLibraryEntry(new Path(runtime.getPath()), null, null)
        },
        project.getFolder("bin").getFullPath(),
        null);
    IFactoryPath factories = AptConfig.getFactoryPath(java);
    factories.addExternalJar(runtime);
    factories.addExternalJar(processor);
    AptConfig.setFactoryPath(java, factories);
    AptConfig.setEnabled(java, true);
  }

  /** Saves classes of the package p, builds, and gives the project's errors and warnings. */
  @Override
  public List<String> apply(Map<String, String> sources) {
    try {
      for (Map.Entry<String, String> source : sources.entrySet()) {
        IFile file = project.getFile("src/p/" + source.getKey() + ".java");
        ByteArrayInputStream text =
            new ByteArrayInputStream(("package p; " + source.getValue()).getBytes(UTF_8));
        if (file.exists()) {
          file.setContents(text, true, false, null);
        } else {
          file.create(text, true, null);
        }
      }
      project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
      List<String> problems = new ArrayList<>();
      for (IMarker marker : project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)) {
        problems.add(
            marker.getResource().getName() + " " + marker.getAttribute(IMarker.MESSAGE, ""));
      }
      return problems;
    } catch (CoreException cause) {
      throw new IllegalStateException(cause);
    }
  }
}
