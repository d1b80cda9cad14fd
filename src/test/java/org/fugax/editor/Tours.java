package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.cli.Main;

/** What EditorIT runs in a JVM with a display: a tour's name, then the command's arguments. */
final class Tours {
  /** What the tour "build" enters. */
  static final String BUILT =
      """
            {
              "formatVersion": 1,
              "name": "Rich gas",
              "model": "srk",
              "compounds": [
                "methane",
                "carbon dioxide",
                "propane",
                "n-decane",
                {"name": "C11+", "Tc": 700, "Pc": 1600000, "omega": 0.65}
              ],
              "interactions": [
                {"pair": ["methane", "carbon dioxide"], "kij": 0.1},
                {"pair": ["carbon dioxide", "propane"], "kij": 0.13},
                {"pair": ["carbon dioxide", "n-decane"], "kij": 0.11}
              ]
            }
            """;

  static final String HTML = "<html><b>cut";
  private static final String EDITOR = "Fugax package editor";
  private static final String PROMPT = "Fugax";

  private final User user = new User();
  private final Path folder = Path.of(System.getenv("FUGAX_PACKAGES"));

  private Tours() throws Exception {}

  public static void main(String[] args) throws Exception {
    Tours tours = new Tours();
    if (args[0].equals("guest")) {
      tours.guest();
      return; // Nothing of the editor's may keep the JVM alive.
    }
    tours.inBackground(() -> Tours.class.getDeclaredMethod(args[0]).invoke(tours));
    Main.main(Arrays.copyOfRange(args, 1, args.length));
  }

  private interface Steps {
    void take() throws Exception;
  }

  private void inBackground(Steps steps) {
    new Thread(
            () -> {
              try {
                user.awaitWindow(EDITOR);
                steps.take();
              } catch (Exception | AssertionError failure) {
                failure.printStackTrace();
                Runtime.getRuntime().halt(9);
              }
            })
        .start();
  }

  private void enter(String... cells) {
    for (String cell : cells) {
      user.type(cell);
      user.press("ENTER");
    }
  }

  /** From nothing to a saved package, through every tab. */
  void build() throws Exception {
    user.awaitText("Add a compound");
    enter("methane", "co2", "n-decane", "propane");
    user.press("alt U");
    user.press("alt F");
    enter("CH4");
    user.awaitText("\"methane\" is in the package already");
    user.press("alt W");
    enter("C11+");
    user.awaitText("needs \"Tc\", \"Pc\" and \"omega\"");
    enter("700", "1,6e6", "lots");
    user.awaitText("\"lots\" is not a number");
    user.press("UP");
    enter("0.65");
    user.press("alt M");
    user.type("sr");
    user.press("alt N");
    user.type("Rich gas");

    user.press("alt I", "alt V", "RIGHT");
    enter("0.1");
    user.press("ctrl V");
    user.awaitText("The clipboard holds no text");
    User.look(() -> copy("\tpropane\tC10H22x\nCO2\t0,13\t0,11\n"));
    user.press("ctrl V");
    user.awaitText("Row 1, column 3");
    User.look(() -> copy("\tpropane\tdecane\nCO2\t0,13\t0,11\n"));
    user.press("ctrl V", "ctrl A", "DELETE", "ctrl Z");
    user.screenshot("interactions");

    user.press("alt E");
    user.awaitText("Cricondenbar");
    user.press("alt A");
    enter("much");
    user.awaitText("\"much\" is not a number");
    user.press("UP");
    enter("-1");
    user.awaitText("No envelope: ");
    user.press("UP");
    enter("80");
    double peak =
        PropertyPackage.parse(BUILT)
            .envelope(new double[] {80, 1, 1, 1, 1})
            .cricondentherm()
            .orElseThrow()
            .temperature();
    user.awaitText(String.format(Locale.ROOT, "Cricondentherm %.1f K", peak));
    user.screenshot("envelope");
    user.press("alt S");
  }

  private static boolean copy(String text) {
    Widgets.copy(text);
    return true;
  }

  /** Chooses from two lists. Then ticks the box, takes that back and does it again. */
  void aqueous() throws Exception {
    user.press("alt L");
    user.type("mel");
    user.press("alt I", "alt K");
    user.type("e");
    user.press("alt R");
    awaitCopy("\tmethane\t");
    user.press("alt Q");
    user.await("the tick", Tours::isTicked);
    user.press("ctrl Z");
    user.await("no tick", () -> !isTicked());
    user.press("ctrl Y");
    user.await("the tick again", Tours::isTicked);
    user.screenshot("aqueous");
    saveOverAnothersWork(folder.resolve("wet.json"));
  }

  /** The file has become a folder, and then another package. */
  private void saveOverAnothersWork(Path file) throws IOException {
    Files.delete(file);
    Files.createDirectory(file);
    user.press("alt S");
    answer("wet.json cannot be read", "ENTER");
    Files.delete(file);
    Files.writeString(file, BUILT);
    user.press("alt S");
    answer("has changed since you opened it", "alt N");
    assertThat(file).hasContent(BUILT);
    user.press("alt S");
    user.awaitWindow(PROMPT);
    user.press("alt Y");
  }

  private void answer(String words, String key) {
    user.awaitWindow(PROMPT);
    user.awaitText(words);
    user.press(key);
    user.awaitWindow(EDITOR);
  }

  private static boolean isTicked() {
    return User.parts(User.front())
        .anyMatch(part -> part instanceof JCheckBox box && box.isSelected());
  }

  /** Many changes, an export, and then no saving. */
  void cancel() throws Exception {
    user.press("alt R", "alt V", "DOWN");
    enter("300");
    user.press("ctrl E");
    chooseFile("Export a package file", "copy-of-");
    user.press("ctrl I");
    chooseFile("Import a package file", "other.json");
    user.await("the file's name as the package's", () -> User.texts().contains("other"));
    takeBackAConstant();
    addByMouse();
    saveTooEarly();
    user.closeWindow();
    answer("Discard your changes?", "alt N");
    user.press("ESCAPE");
    user.awaitWindow(PROMPT);
    user.press("alt N");
    user.awaitWindow(EDITOR);
    user.press("ESCAPE");
    user.awaitWindow(PROMPT);
    user.press("alt Y");
  }

  /** Water's Tc is 647.096 K. */
  private void takeBackAConstant() {
    for (String undo : List.of("DELETE", "alt T")) {
      user.press("alt V", "HOME", "ctrl HOME", "RIGHT", "DOWN");
      enter("600");
      user.press("ctrl A", "ctrl C");
      awaitCopy("Tc\t600\t");
      user.press("HOME", "ctrl HOME", "RIGHT", "DOWN", undo, "alt V", "ctrl A", "ctrl C");
      awaitCopy("Tc\t647.096\t");
    }
  }

  private void addByMouse() {
    user.press("alt F");
    user.type("argon");
    user.doubleClickFirstItemOf("Compounds found");
    user.press("alt F", "ENTER");
    user.awaitText("\"argon\" is in the package already");
  }

  private void saveTooEarly() {
    user.press("alt W");
    enter("Mine");
    user.press("alt E");
    user.awaitText("once the package is valid");
    user.press("alt C", "alt V");
    user.type("plenty");
    user.press("ctrl E");
    answer("\"plenty\" is not a number", "alt N");
    user.press("alt V");
    enter("lots");
    user.press("alt S");
    user.awaitWindow(PROMPT);
    user.awaitText("Your last entry was not taken");
    user.press("alt Y");
    user.await("the next prompt", () -> User.front() instanceof Dialog next && isNotice(next));
    user.awaitText("needs \"Tc\"");
    user.press("ENTER");
    user.awaitWindow(EDITOR);
  }

  private static boolean isNotice(Dialog dialog) {
    return dialog.getTitle().equals(PROMPT)
        && User.parts(dialog).anyMatch(part -> textOf(part).equals("OK"));
  }

  private void awaitCopy(String words) {
    user.await("a copy with " + words, () -> clipboard().contains(words));
  }

  private static String clipboard() {
    try {
      return (String)
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException empty) {
      return "";
    }
  }

  private void chooseFile(String title, String file) {
    user.awaitWindow(title);
    user.pause();
    user.type(file);
    user.press("ENTER");
    user.awaitWindow(EDITOR);
  }

  /** At 200 % on a screen of 1920 by 1080. */
  void dense() throws Exception {
    user.press("alt G", "DOWN", "alt V", "DOWN");
    BufferedImage picture = user.screenshot("compounds-200");
    assertThat(picture.getWidth()).isEqualTo(2 * User.look(() -> User.front().getWidth()));
    assertThat(User.look(Tours::clipped)).isEmpty();
    user.press("alt I");
    user.screenshot("interactions-200");
    assertThat(User.look(Tours::clipped)).isEmpty();
    user.press("alt E");
    user.awaitText("Cricondenbar");
    user.screenshot("envelope-200");
    assertThat(User.look(Tours::clipped)).isEmpty();
    user.press("alt C", "alt R", "ctrl N");
    user.awaitWindow(PROMPT);
    user.screenshot("prompt-200");
    assertThat(User.look(Tours::clipped)).isEmpty();
    user.press("alt Y");
    user.awaitText("Add a compound");
    user.press("alt P", "O", "DOWN", "ENTER");
    user.awaitText("Natural gas");
    user.press("ESCAPE");
  }

  /** The buttons and choices that are off the screen, or have less room than they need. */
  private static List<Component> clipped() {
    Rectangle screen = User.front().getGraphicsConfiguration().getBounds();
    return User.parts(User.front())
        .filter(
            part ->
                part instanceof JComboBox
                    || (part instanceof AbstractButton && !textOf(part).isEmpty()))
        .filter(Component::isShowing)
        .filter(
            part -> {
              Rectangle visible = ((JComponent) part).getVisibleRect();
              return !screen.contains(new Rectangle(part.getLocationOnScreen(), part.getSize()))
                  || visible.width < part.getPreferredSize().width
                  || visible.height < part.getPreferredSize().height;
            })
        .toList();
  }

  /** As in a Java host: called on its event thread, with its look and its settings. */
  private void guest() throws Exception {
    String json = Files.readString(folder.resolve("html.json"));
    LookAndFeel look = UIManager.getLookAndFeel();
    Properties settings = (Properties) System.getProperties().clone();
    CompletableFuture<Void> toured = new CompletableFuture<>();
    inBackground(
        () -> {
          user.press("alt G", "END");
          assertNoHtml();
          user.press("alt I");
          assertNoHtml();
          user.screenshot("guest");
          user.press("alt P", "S");
          assertNoHtml();
          user.press("ENTER");
          user.awaitText("Natural gas");
          user.press("alt O");
          toured.complete(null);
        });
    Optional<String> edited = User.look(() -> new Editor().edit(json, 0));
    toured.join();
    assertThat(edited.orElseThrow()).contains("n-hexane");
    assertThat(UIManager.getLookAndFeel()).isSameAs(look);
    assertThat(System.getProperties().keySet())
        .filteredOn(key -> !settings.containsKey(key))
        .allMatch(key -> key.toString().matches("(sun|user|awt)\\..*"), "set by the JDK itself");
    copyABuiltInPackage();
  }

  private void copyABuiltInPackage() {
    PackageCatalog.Entry builtIn = new PackageCatalog(System.getenv(), line -> {}).entries().get(0);
    inBackground(() -> user.press("alt S"));
    Path copy = new Editor().editListed(builtIn).orElseThrow();
    assertThat(copy).isEqualTo(folder.resolve("natural-gas.json")).content().contains("n-hexane");
  }

  /** A label that has parsed HTML keeps the result under this key. Renderers are labels too. */
  private static void assertNoHtml() {
    Map<Boolean, Long> parsed =
        User.look(
            () ->
                Arrays.stream(Window.getWindows())
                    .flatMap(User::parts)
                    .flatMap(Tours::rendered)
                    .filter(part -> textOf(part).startsWith("<html>"))
                    .collect(
                        Collectors.partitioningBy(
                            part -> ((JComponent) part).getClientProperty("html") != null,
                            Collectors.counting())));
    assertThat(parsed.get(false)).isPositive();
    assertThat(parsed.get(true)).isZero();
  }

  /** A component, or the renderer of its last cell or heading. */
  private static Stream<Component> rendered(Component part) {
    if (part instanceof JList<?> list && list.getModel().getSize() > 0) {
      return Stream.of(lastCell(list));
    }
    if (part instanceof JTable table) {
      return Stream.of(
              table.getDefaultRenderer(Object.class), table.getTableHeader().getDefaultRenderer())
          .map(renderer -> renderer.getTableCellRendererComponent(table, HTML, false, false, 0, 0));
    }
    return Stream.of(part);
  }

  private static <T> Component lastCell(JList<T> list) {
    int last = list.getModel().getSize() - 1;
    return list.getCellRenderer()
        .getListCellRendererComponent(list, list.getModel().getElementAt(last), last, false, false);
  }

  private static String textOf(Component part) {
    return String.valueOf(
        part instanceof JLabel label
            ? label.getText()
            : part instanceof AbstractButton button ? button.getText() : "");
  }
}
