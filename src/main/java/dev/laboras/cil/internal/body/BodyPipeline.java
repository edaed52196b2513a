package dev.laboras.cil.internal.body;

import dev.laboras.cil.MethodDefinition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands out assembled bodies in order, while helper threads work ahead. Whatever a helper fails on
 * is left for the caller's thread to try again, so the first fault in order is the one reported.
 */
public final class BodyPipeline implements AutoCloseable {
  private static final int BATCH = 64;
  private static final int BATCHES_PER_HELPER = 8;

  private final List<MethodDefinition> methods;
  private final boolean withSymbols;
  private final @Nullable AssembledBody[] bodies;
  private final boolean[] finished;
  private final List<Thread> helpers = new ArrayList<>();
  private int nextBatch;

  public BodyPipeline(List<MethodDefinition> methods, boolean withSymbols) {
    this.methods = methods;
    this.withSymbols = withSymbols;
    bodies = new AssembledBody[methods.size()];
    finished = new boolean[(methods.size() + BATCH - 1) / BATCH];
    int spare = Runtime.getRuntime().availableProcessors() - 1;
    while (helpers.size() < Math.min(spare, finished.length / BATCHES_PER_HELPER)) {
      Thread helper = new Thread(new Helper(), "cil-bodies");
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
  }

  private final class Helper implements Runnable {
    @Override
    public void run() {
      boolean more = true;
      while (more) {
        more = assembleBatch();
      }
    }
  }

  /** Returns the body of the method at an index, or null if it has none. */
  public @Nullable AssembledBody take(int index) {
    if (index % BATCH == 0) {
      await(index / BATCH);
    }
    AssembledBody body = bodies[index];
    bodies[index] = null;
    return body != null ? body : assemble(index);
  }

  private @Nullable AssembledBody assemble(int index) {
    MethodDefinition method = methods.get(index);
    return method.hasBody() ? new AssembledBody(method, withSymbols) : null;
  }

  private boolean assembleBatch() {
    int batch = claim();
    if (batch < 0) {
      return false;
    }
    try {
      for (int i = batch * BATCH; i < Math.min(bodies.length, (batch + 1) * BATCH); i++) {
        bodies[i] = assemble(i);
      }
    } catch (RuntimeException | StackOverflowError ignored) {
      // take() assembles the rest of the batch, and so meets the fault in its turn.
    } finally {
      finish(batch);
    }
    return true;
  }

  private synchronized int claim() {
    return nextBatch < finished.length ? nextBatch++ : -1;
  }

  private synchronized void finish(int batch) {
    finished[batch] = true;
    notifyAll();
  }

  private synchronized boolean isFinished(int batch) {
    return finished[batch];
  }

  /** Works on later batches for as long as a helper is busy with this one. */
  private void await(int batch) {
    boolean more = true;
    while (more && !isFinished(batch)) {
      more = assembleBatch();
    }
    waitFor(batch);
  }

  private synchronized void waitFor(int batch) {
    boolean interrupted = false;
    while (!finished[batch]) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Starts no more batches, and waits until no helper looks at the model. */
  @Override
  public synchronized void close() {
    int claimed = nextBatch;
    nextBatch = finished.length;
    for (int batch = 0; batch < claimed; batch++) {
      waitFor(batch);
    }
  }
}
