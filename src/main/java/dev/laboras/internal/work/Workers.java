package dev.laboras.internal.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs recursive passes on threads whose stacks hold any tree within the compiler's limits. */
public final class Workers {
  /** Only reserved: the system commits pages as the stack grows into them. */
  private static final long STACK_BYTES = 512L << 20;

  private Workers() {}

  /** Returns the result of {@code task}, computed on a deep stack. */
  public static <T> T call(Supplier<T> task) {
    if (Thread.currentThread() instanceof Worker) {
      return task.get();
    }
    List<T> result = new ArrayList<>(1);
    Worker worker = new Worker(() -> result.add(task.get()));
    worker.start();
    awaitAll(List.of(worker));
    return result.get(0);
  }

  /** Applies {@code task} to every item on all cores, and returns the results in item order. */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
    if (items.size() == 1 && Thread.currentThread() instanceof Worker) {
      return List.of(task.apply(items.get(0)));
    }
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            results.set(i, task.apply(items.get(i)));
          }
        };
    List<Worker> workers = new ArrayList<>();
    while (workers.size() < Math.min(items.size(), Runtime.getRuntime().availableProcessors())) {
      Worker worker = new Worker(drain);
      worker.start();
      workers.add(worker);
    }
    awaitAll(workers);
    return results;
  }

  /** Waits for every worker, hands an interrupt on to them, and rethrows the first failure. */
  private static void awaitAll(List<Worker> workers) {
    boolean interrupted = false;
    for (Worker worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          workers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    for (Worker worker : workers) {
      if (worker.failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (worker.failure instanceof Error error) {
        throw error;
      }
    }
  }

  private static final class Worker extends Thread {
    private @Nullable Throwable failure;

    Worker(Runnable task) {
      super(null, task, "laboras-worker", STACK_BYTES);
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        super.run();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}
