import dev.laboras.cil.CilException;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.image.WriteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads assemblies, rebuilds each from the object model, and writes them to a folder. */
public final class Rewrite {
  private Rewrite() {}

  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println("usage: Rewrite OUT_DIR FILE...");
      System.exit(2);
    }
    Path folder = Path.of(args[0]);
    // The copies mean what the originals do, so they keep their ids and tokens.
    WriteOptions options = WriteOptions.DEFAULT.withOriginalIdentity();
    int status = 0;
    for (String name : List.of(args).subList(1, args.length)) {
      Path file = Path.of(name);
      try {
        ModuleDefinition module = ModuleDefinition.read(file);
        module.write(Files.createDirectories(folder).resolve(file.getFileName()), options);
      } catch (CilException e) {
        System.err.println("cannot rewrite " + file.getFileName() + ": " + e.getMessage());
        status = 1;
      } catch (IOException e) {
        System.err.println("cannot rewrite " + file.getFileName() + ": " + e);
        status = 1;
      }
    }
    System.exit(status);
  }
}
