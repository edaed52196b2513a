package dev.laboras.internal.cli;

import java.io.IOException;
import java.lang.reflect.Proxy;

/** Lets a program that we run decide what Ctrl-C means. */
final class Interrupts {
  private Interrupts() {}

  /** From now on an interrupt signal is for {@code program}, and does not end this process. */
  static void leaveTo(Process program, Terminal terminal) {
    try {
      // The only way to handle a signal is in jdk.unsupported, which javac warns of by name.
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object forwarder =
          Proxy.newProxyInstance(
              Interrupts.class.getClassLoader(),
              new Class<?>[] {handler},
              (proxy, method, arguments) -> {
                forward(program, terminal);
                return null;
              });
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), forwarder);
    } catch (ReflectiveOperationException ignored) {
      // The signal then ends this process, whose shutdown hook ends the program.
    }
  }

  private static void forward(Process program, Terminal terminal) {
    if (terminal.isInteractive(Terminal.IN) || terminal.isInteractive(Terminal.ERR)) {
      return; // A terminal signals the program by itself.
    }
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -INT " + program.pid()).start();
    } catch (IOException e) {
      program.destroy();
    }
  }
}
