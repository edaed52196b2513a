package dev.laboras.internal.cli;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Lets a program that we start decide what Ctrl-C means, while this process waits for it. */
final class Interrupts implements InvocationHandler {
  private final Terminal terminal;
  private @Nullable Process program;

  private Interrupts(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Starts a program that shares this process's streams, and gets its interrupt signals. */
  static Process startSharing(ProcessBuilder builder, Terminal terminal) throws IOException {
    return new Interrupts(terminal).start(builder.inheritIO());
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    try {
      // The only way to handle a signal is in jdk.unsupported, which javac warns of by name.
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(Interrupts.class.getClassLoader(), new Class<?>[] {handler}, this);
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), proxy);
    } catch (ReflectiveOperationException ignored) {
      // The signal then ends this process, whose shutdown hook ends the program.
    }
    program = builder.start();
    return program;
  }

  /** Handles one signal. */
  @Override
  public synchronized @Nullable Object invoke(Object proxy, Method handle, Object[] signal) {
    // A terminal signals the program by itself.
    boolean onTerminal =
        terminal.isInteractive(Terminal.IN) || terminal.isInteractive(Terminal.ERR);
    if (program != null && program.isAlive() && !onTerminal) {
      try {
        new ProcessBuilder("/bin/sh", "-c", "kill -INT " + program.pid()).start();
      } catch (IOException e) {
        program.destroy();
      }
    }
    return null;
  }
}
