package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Image;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JList;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/** Works the editor by real key strokes and clicks, and reads what it shows. */
final class User {
  private static final String SHIFTED = "<>+_";
  private static final String UNSHIFTED = ",.=-";

  private final Robot robot = new Robot();

  User() throws AWTException {
    robot.setAutoDelay(5);
  }

  static <T> T look(Supplier<T> at) {
    return CompletableFuture.supplyAsync(at, EventQueue::invokeLater).join();
  }

  void await(String what, BooleanSupplier condition) {
    for (int tries = 0; tries < 800 && !look(condition::getAsBoolean); tries++) {
      robot.delay(50);
    }
    assertThat(look(condition::getAsBoolean))
        .as("%s, with %s and the focus on %s", what, look(User::texts), focus().getFocusOwner())
        .isTrue();
  }

  void awaitWindow(String title) {
    await(title, () -> front() instanceof Dialog dialog && dialog.getTitle().equals(title));
    robot.waitForIdle();
  }

  /** The system's file dialog gives no sign of when its field takes keys. */
  void pause() {
    robot.delay(2000);
  }

  void awaitText(String words) {
    await(words, () -> texts().stream().anyMatch(text -> text.contains(words)));
  }

  static Window front() {
    return focus().getFocusedWindow();
  }

  private static KeyboardFocusManager focus() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager();
  }

  static Stream<Component> parts(Component whole) {
    return whole instanceof Container container
        ? Stream.concat(
            Stream.of(whole), Arrays.stream(container.getComponents()).flatMap(User::parts))
        : Stream.ofNullable(whole);
  }

  static List<String> texts() {
    return parts(front())
        .filter(part -> part instanceof JTextComponent && part.isShowing())
        .map(part -> ((JTextComponent) part).getText())
        .toList();
  }

  /** Each as KeyStroke spells it, such as "alt F". */
  void press(String... strokes) {
    for (String stroke : strokes) {
      int modifier =
          stroke.startsWith("alt ")
              ? KeyEvent.VK_ALT
              : stroke.startsWith("ctrl ") ? KeyEvent.VK_CONTROL : 0;
      tap(modifier, KeyStroke.getKeyStroke(stroke).getKeyCode());
      robot.waitForIdle();
    }
  }

  void type(String text) {
    for (int letter : text.chars().toArray()) {
      int shifted = SHIFTED.indexOf(letter);
      tap(
          shifted >= 0 || Character.isUpperCase(letter) ? KeyEvent.VK_SHIFT : 0,
          KeyEvent.getExtendedKeyCodeForChar(shifted >= 0 ? UNSHIFTED.charAt(shifted) : letter));
    }
    robot.waitForIdle();
  }

  /** The list is known by its accessible name. */
  void doubleClickFirstItemOf(String list) {
    Point corner =
        look(
            () ->
                parts(front())
                    .filter(
                        part ->
                            part instanceof JList
                                && list.equals(part.getAccessibleContext().getAccessibleName()))
                    .findFirst()
                    .orElseThrow()
                    .getLocationOnScreen());
    robot.mouseMove(corner.x + 5, corner.y + 5);
    for (int click = 0; click < 2; click++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    robot.waitForIdle();
  }

  /** What a close box sends. Without a window manager there is none to click. */
  void closeWindow() {
    Window window = look(User::front);
    EventQueue.invokeLater(
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
  }

  private void tap(int modifier, int key) {
    if (modifier != 0) {
      robot.keyPress(modifier);
    }
    robot.keyPress(key);
    if (modifier == KeyEvent.VK_ALT) {
      robot.waitForIdle(); // A label takes the focus on the press, and passes it on at the release.
    }
    robot.keyRelease(key);
    if (modifier != 0) {
      robot.keyRelease(modifier);
    }
  }

  /** The front window in the screen's own pixels, kept in target/screenshots. */
  BufferedImage screenshot(String name) throws IOException {
    robot.waitForIdle();
    List<Image> sizes =
        robot
            .createMultiResolutionScreenCapture(look(() -> front().getBounds()))
            .getResolutionVariants();
    BufferedImage image = (BufferedImage) sizes.get(sizes.size() - 1);
    Path folder = Files.createDirectories(Path.of("target/screenshots"));
    ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
    return image;
  }
}
