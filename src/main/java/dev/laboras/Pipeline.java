package dev.laboras;

import java.util.List;

/** The passes of one compilation. */
record Pipeline(List<Source> sources, Options options) {
  Compilation run() {
    throw new UnsupportedOperationException("the binder and emitter are not wired yet");
  }
}
