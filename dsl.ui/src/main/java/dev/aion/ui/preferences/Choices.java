package dev.aion.ui.preferences;

import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.Completions;
import dev.aion.dsl.ide.Preferences;
import dev.aion.ui.Plugin;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.templates.ContextTypeRegistry;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.persistence.TemplateStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's preferences, as they are stored in the workspace. */
public final class Choices {
  public static final String INDENT = "indent";
  public static final String CLOSE_BRACKETS = "closeBrackets";
  public static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Plugin.ID);

  static final String KEYWORDS = "proposeKeywords";
  static final String TEMPLATES = "proposeTemplates";

  /** Pairs of a code and its severity, as in {@code oz.unused=ignore;oz.shadowing=error}. */
  static final String SEVERITIES = "severities";

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}:]*)[^}]*}");

  /** One for each language, under the language's id. */
  @SuppressWarnings("deprecation")
  static final ContextTypeRegistry CONTEXTS = new ContextTypeRegistry();

  static final TemplateStore OWN_TEMPLATES = new TemplateStore(CONTEXTS, STORE, "templates");

  static {
    Stream.of(INDENT, CLOSE_BRACKETS, KEYWORDS, TEMPLATES)
        .forEach(key -> STORE.setDefault(key, true));
    Languages.all()
        .forEach(each -> CONTEXTS.addContextType(new TemplateContextType(each.id(), each.title())));
    try {
      OWN_TEMPLATES.load();
      OWN_TEMPLATES.startListeningForPreferenceChanges();
    } catch (IOException damaged) {
      Plugin.log(damaged);
    }
  }

  private Choices() {}

  /** Any thread may ask. */
  public static Preferences current() {
    return new Preferences(
        severities(),
        STORE.getBoolean(KEYWORDS),
        STORE.getBoolean(TEMPLATES),
        Stream.of(OWN_TEMPLATES.getTemplates()).map(Choices::snippet).toList());
  }

  static Map<String, String> severities() {
    Map<String, String> chosen = new TreeMap<>();
    Stream.of(STORE.getString(SEVERITIES).split(";"))
        .map(pair -> pair.split("="))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> chosen.put(pair[0], pair[1]));
    return chosen;
  }

  /** Each variable becomes a field, and those of one name are edited together. */
  private static Completions.Snippet snippet(Template template) {
    Map<String, Integer> numbers = new HashMap<>();
    String fields =
        VARIABLE
            .matcher(template.getPattern().replaceAll("\\R", "\n"))
            .replaceAll(
                each ->
                    each.group(1).equals("cursor")
                        ? ""
                        : "\\${"
                            + numbers.computeIfAbsent(each.group(1), name -> numbers.size() + 1)
                            + ":$1}");
    return new Completions.Snippet(
        template.getContextTypeId(), template.getName(), fields.replace("$$", "$"));
  }
}
