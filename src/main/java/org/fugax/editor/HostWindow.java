package org.fugax.editor;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;

/** The simulator's window, by its Win32 handle; 0 if there is none. */
record HostWindow(long handle) {
  private static final int GWLP_HWNDPARENT = -8;
  private static final int WM_NULL = 0;
  private static final int PATIENCE_MILLISECONDS = 2000;

  /** The screen that holds the window's centre. */
  GraphicsConfiguration screen() {
    GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
    int[] edges = new int[4];
    if (handle != 0 && call("GetWindowRect", new Pointer(handle), edges) != 0) {
      for (GraphicsDevice device : screens.getScreenDevices()) {
        GraphicsConfiguration screen = device.getDefaultConfiguration();
        // Java gives a screen's corner in pixels, but its size in scaled units.
        Rectangle pixels = screen.getBounds();
        double scale = screen.getDefaultTransform().getScaleX();
        pixels.setSize((int) (pixels.width * scale), (int) (pixels.height * scale));
        if (pixels.contains((edges[0] + edges[2]) / 2, (edges[1] + edges[3]) / 2)) {
          return screen;
        }
      }
    }
    return screens.getDefaultScreenDevice().getDefaultConfiguration();
  }

  /** Keeps the dialog above the host's window, and minimises it with that. */
  void own(Window dialog) {
    if (handle != 0 && answers()) {
      String setter = Native.POINTER_SIZE == 4 ? "SetWindowLongW" : "SetWindowLongPtrW";
      call(setter, Native.getWindowPointer(dialog), GWLP_HWNDPARENT, new Pointer(handle));
    }
  }

  /** A dialog shares its owner's input queue, and would freeze with an owner that is frozen. */
  private boolean answers() {
    Object[] ping = {new Pointer(handle), WM_NULL, null, null, 0, PATIENCE_MILLISECONDS, null};
    return call("SendMessageTimeoutW", ping) != 0;
  }

  private static int call(String function, Object... arguments) {
    int convention = Native.POINTER_SIZE == 4 ? Function.ALT_CONVENTION : Function.C_CONVENTION;
    return Function.getFunction("user32", function, convention).invokeInt(arguments);
  }
}
