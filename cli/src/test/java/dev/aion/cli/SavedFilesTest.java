package dev.aion.cli;

import static dev.aion.cli.Installed.inProcess;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.aion.cli.Installed.Result;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.EditorSetup;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every language reads files as people save them. */
class SavedFilesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir private Path directory;

  /** A way to save a text, which formatting keeps unless it concerns white space. */
  enum Saving {
    MARKED(UTF_8, text -> "\uFEFF" + text, true),
    LITTLE_ENDIAN(UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r\n"), true),
    BIG_ENDIAN(UTF_16BE, text -> "\uFEFF" + text, true),
    UNMARKED(UTF_16LE, text -> text, true),
    CODE_PAGE(WINDOWS, text -> text.replace("\n", "\r\n"), true),
    CARRIAGE_RETURNS(UTF_8, text -> text.replace("\n", "\r"), true),
    TABS(UTF_8, text -> text.replace("  ", "\t"), false),
    NO_FINAL_NEWLINE(UTF_8, String::strip, false),
    NO_BREAK_SPACES(UTF_8, Saving::paste, false);

    /** Comments would keep their no-break spaces, so they get none. */
    private static String paste(String text) {
      return text.lines()
          .map(line -> line.matches("\\s*[/%].*") ? line : line.replace(' ', '\u00a0'))
          .collect(Collectors.joining("\n", "", "\n"));
    }

    final Charset charset;
    final UnaryOperator<String> change;
    final boolean kept;

    Saving(Charset charset, UnaryOperator<String> change, boolean kept) {
      this.charset = charset;
      this.change = change;
      this.kept = kept;
    }
  }

  static List<Language> languages() {
    return Languages.all();
  }

  static Stream<Arguments> savings() {
    return languages().stream()
        .flatMap(language -> Stream.of(Saving.values()).map(way -> Arguments.of(language, way)));
  }

  /** The starter model between two comments. */
  static String model(Language language) {
    EditorSetup setup = EditorSetup.of(language);
    String comment = setup.lineComment() + " café – “Fuß“ à 5 €\n";
    return comment + setup.starter() + comment;
  }

  private String save(Language language, byte[] bytes) throws IOException {
    String name = "größe 1." + language.extensions().get(0).toUpperCase(Locale.ROOT);
    return Files.write(directory.resolve(name), bytes).toString();
  }

  private static JsonObject answer(String file) {
    JsonObject json = inProcess("run", file, "--format", "json").json();
    json.remove("statistics");
    return json;
  }

  @ParameterizedTest
  @MethodSource("savings")
  void theAnswerIsThatOfTheCleanFile(Language language, Saving way) throws IOException {
    JsonObject clean = answer(save(language, model(language).getBytes(UTF_8)));
    assertEquals("solved", clean.get("status").getAsString());
    byte[] saved = way.change.apply(model(language)).getBytes(way.charset);
    assertEquals(clean, answer(save(language, saved)));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void formattingKeepsEncodingAndLineEnds(Language language, Saving way) throws IOException {
    String tidy = model(language);
    String file = save(language, way.change.apply(tidy + "\n\n").getBytes(way.charset));
    assertEquals(1, inProcess("format", "--check", file).code());
    assertEquals(new Result(0, "", ""), inProcess("format", file));
    assertArrayEquals(
        (way.kept ? way.change.apply(tidy) : tidy).getBytes(way.charset),
        Files.readAllBytes(Path.of(file)));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void aMistakeKeepsItsLineAndIsNotFormatted(Language language, Saving way) throws IOException {
    byte[] saved = way.change.apply(model(language) + ")\n").getBytes(way.charset);
    String file = save(language, saved);
    Result result = inProcess("format", file);
    String place = file + ":" + (model(language).lines().count() + 1) + ":1: error: ";
    assertTrue(result.code() == 1 && result.err().startsWith(place), result.toString());
    assertArrayEquals(saved, Files.readAllBytes(Path.of(file)));
  }

  static Stream<Arguments> legacyTexts() {
    List<List<String>> texts =
        List.of(
            List.of("GBK", "初始状态：模型 茅台 鈥 变量等于一"),
            List.of("Shift_JIS", "予定表u を表示する。ソート能"),
            List.of("EUC-KR", "초기 상태에서 처음 채널 변수는 하나"),
            List.of("Big5", "初始狀態，許功蓋的變數"),
            List.of("EUC-JP", "変数の初期値を単位で足す"));
    return languages().stream()
        .flatMap(each -> texts.stream().map(text -> Arguments.of(each, text.get(0), text.get(1))));
  }

  @ParameterizedTest
  @MethodSource("legacyTexts")
  void commentsInAnEncodingOfTwoBytesRunAndKeepTheirBytes(
      Language language, Charset charset, String words) throws IOException {
    EditorSetup setup = EditorSetup.of(language);
    String tidy = setup.lineComment() + " " + words + "\n" + setup.starter();
    JsonObject clean = answer(save(language, tidy.getBytes(UTF_8)));
    String file = save(language, (tidy + "\n\n").getBytes(charset));
    assertEquals(clean, answer(file));
    assertEquals(new Result(0, "", ""), inProcess("format", file));
    assertArrayEquals(tidy.getBytes(charset), Files.readAllBytes(Path.of(file)));
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, 结果是",
    "GBK, 解",
    "Shift_JIS, 表",
    "Shift_JIS, 結果を表示",
    "windows-1252, größe",
    "windows-1252, don’t won’t",
    "windows-1252, AÇÃO"
  })
  void aStringReadsAsItWasWritten(Charset charset, String text) throws IOException {
    byte[] model = ("output(\"" + text + "\") and empty").getBytes(charset);
    String file = save(Languages.byId("msvl").orElseThrow(), model);
    assertEquals(text, answer(file).get("output").getAsString().strip());
  }

  @Test
  void formattingKeepsAHardLinkAndThePermissions() throws IOException {
    Language language = languages().get(0);
    Path file = Path.of(save(language, (model(language) + "\n\n").getBytes(UTF_8)));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path twin = Files.createLink(directory.resolve("twin"), file);
    assertEquals(0, inProcess("format", file.toString()).code());
    assertEquals(model(language), Files.readString(twin));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  /** Only root can give a file away; for anyone else the owner is simply the same. */
  @Test
  void formattingKeepsTheOwner() throws IOException {
    Language language = languages().get(0);
    Path file = Path.of(save(language, (model(language) + "\n\n").getBytes(UTF_8)));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 4321);
    }
    Map<String, Object> owner = Files.readAttributes(file, "unix:uid,gid");
    assertEquals(0, inProcess("format", file.toString()).code());
    assertEquals(model(language), Files.readString(file));
    assertEquals(owner, Files.readAttributes(file, "unix:uid,gid"));
  }

  @Test
  void aReportIsWrittenThroughADanglingLink() throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("latest.html"), Path.of("first.html"));
    assertEquals(0, inProcess("run", Installed.RIVER, "--report", link.toString()).code());
    assertTrue(Files.isSymbolicLink(link) && Files.isRegularFile(directory.resolve("first.html")));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void anEmptyFileIsNamedAsSuch(Language language) throws IOException {
    String file = save(language, new byte[0]);
    Result run = inProcess("run", file);
    assertTrue(run.code() != 0 && run.err().contains(" is empty"), run.toString());
    assertTrue(inProcess("check", file).out().contains(" is empty"));
    assertEquals(new Result(0, "", ""), inProcess("format", file));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aBinaryFileIsNamedAsSuchEvenWithoutAZero(Language language) throws IOException {
    byte[] noise = new byte[300];
    Random random = new Random(1);
    for (int at = 0; at < noise.length; at++) {
      noise[at] = (byte) (1 + random.nextInt(255));
    }
    String file = save(language, noise);
    assertEquals(
        new Result(
            2, "", "aion: " + file + " is not a text file in UTF-8, UTF-16 or Windows-1252\n"),
        inProcess("check", file));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void mixedEncodingsAreRefusedAtTheirLine(Language language) throws IOException {
    String file = save(language, model(language).getBytes(UTF_8));
    Files.write(Path.of(file), "é".getBytes(WINDOWS), StandardOpenOption.APPEND);
    Result result = inProcess("run", file);
    String line = "is in UTF-8, but its line " + (model(language).lines().count() + 1) + " is";
    assertTrue(result.code() == 2 && result.err().contains(line), result.toString());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theLanguageServerReadsTheSameTexts(Language language) throws IOException {
    try (Client client = new Client(directory)) {
      String uri =
          "file:///gr%C3%B6%C3%9Fe." + language.extensions().get(0).toUpperCase(Locale.ROOT);
      for (Saving way : Saving.values()) {
        assertEquals("[]", client.open(uri, way.change.apply(model(language))).toString());
        if (way.kept) {
          assertEquals("[]", client.ask("formatting", uri, "options", Map.of()).toString());
        }
      }
      assertTrue(client.open(uri, "\0\1\2(").toString().contains("not a text file"));
      String huge = client.open(uri, " ".repeat((16 << 20) + 1)).toString();
      assertTrue(huge.contains("limit of 16 MB"), huge);
    }
  }
}
