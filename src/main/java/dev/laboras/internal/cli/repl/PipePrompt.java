package dev.laboras.internal.cli.repl;

import dev.laboras.ImmutantInterpreter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Entries from a pipe or a file. It shows no prompts, so the output is the program's alone. */
record PipePrompt(BufferedReader input, Writer output) implements Prompt {
  @Override
  public @Nullable String readEntry() throws IOException {
    String entry = input.readLine();
    while (entry != null && !ImmutantInterpreter.isComplete(entry)) {
      String line = input.readLine();
      if (line == null) {
        break;
      }
      entry += "\n" + line;
    }
    return entry;
  }
}
