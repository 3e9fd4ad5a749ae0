package dev.aion.ui.launch;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Option;
import dev.aion.ui.Plugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration stores. Users keep these in their projects, so the keys never change.
 *
 * @param model a path from the workspace root, which is the same on every machine
 * @param parameters only those that replace the model's defaults
 * @param options the language's options and the limits, by their names on the command line
 * @param report whether to record the run and show its report
 */
record Settings(
    String model, Map<String, String> parameters, Map<String, String> options, boolean report) {
  static final String TYPE = Plugin.ID + ".launch";
  static final String MODEL = "dev.aion.model";

  private static final String FORMAT = "dev.aion.format";
  private static final String PARAMETERS = "dev.aion.parameters";
  private static final String OPTIONS = "dev.aion.options";
  private static final String REPORT = "dev.aion.report";
  private static final int CURRENT_FORMAT = 1;

  /** A model with its defaults. */
  static Settings of(String model) {
    return new Settings(model, Map.of(), Map.of(), true);
  }

  static Settings read(ILaunchConfiguration configuration) throws CoreException {
    if (configuration.getAttribute(FORMAT, CURRENT_FORMAT) > CURRENT_FORMAT) {
      throw Plugin.failure(
          "'"
              + configuration.getName()
              + "' was saved by a later version of Aion. Update Aion to use it.",
          null);
    }
    return new Settings(
        configuration.getAttribute(MODEL, ""),
        new TreeMap<>(configuration.getAttribute(PARAMETERS, Map.of())),
        new TreeMap<>(configuration.getAttribute(OPTIONS, Map.of())),
        configuration.getAttribute(REPORT, true));
  }

  void write(ILaunchConfigurationWorkingCopy configuration) {
    configuration.setAttribute(FORMAT, CURRENT_FORMAT);
    configuration.setAttribute(MODEL, model);
    configuration.setAttribute(PARAMETERS, new HashMap<>(parameters));
    configuration.setAttribute(OPTIONS, new HashMap<>(options));
    configuration.setAttribute(REPORT, report);
    configuration.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
    configuration.setMappedResources(file().map(found -> new IResource[] {found}).orElse(null));
  }

  Optional<IFile> file() {
    return ResourcesPlugin.getWorkspace().getRoot().findMember(model) instanceof IFile file
            && file.getLocation() != null
        ? Optional.of(file)
        : Optional.empty();
  }

  Optional<Language> language() {
    return Languages.ofModel(model);
  }

  /** The arguments of a run in the model's folder. The settings must have no problem. */
  List<String> arguments(Optional<Path> page) {
    List<String> arguments = new ArrayList<>(List.of("run", "--format=events"));
    parameters.forEach((name, value) -> arguments.add("-D" + name + "=" + value));
    options.forEach((name, value) -> arguments.add("--" + name + "=" + value));
    page.ifPresent(file -> arguments.add("--report=" + file));
    arguments.addAll(List.of("--", file().orElseThrow().getLocation().lastSegment()));
    return arguments;
  }

  /** The language's options, then the limits. */
  static List<Option> accepted(Language language) {
    return Stream.concat(language.options().stream(), Stream.of(Option.TIMEOUT, Option.MEMORY))
        .toList();
  }

  /** What keeps these settings from running, short of reading the model. */
  Optional<String> problem() {
    if (model.isBlank()) {
      return Optional.of("Choose a model.");
    }
    if (file().isEmpty()) {
      return Optional.of("There is no file " + model + " in the workspace.");
    }
    if (language().isEmpty()) {
      return Optional.of(model + " is not a model in any of Aion's languages.");
    }
    return accepted(language().get()).stream()
        .filter(option -> options.containsKey(option.name()))
        .flatMap(option -> option.problem(options.get(option.name())).stream())
        .findFirst();
  }
}
