package dev.laboras.internal.cli.repl;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Where entries come from, and the streams of the code in them. */
interface Prompt {
  /** Returns the next complete entry, or null at the end of the input. */
  @Nullable String readEntry() throws IOException;

  Reader input();

  Writer output();
}
