import dev.laboras.cil.CilException;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.TypeDefinition;
import java.io.IOException;
import java.nio.file.Path;

/** Lists the types of an assembly and their members. */
public final class ListMembers {
  private ListMembers() {}

  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("usage: ListMembers FILE");
      System.exit(2);
    }
    try {
      for (TypeDefinition type : ModuleDefinition.read(Path.of(args[0])).allTypes()) {
        System.out.println(type.fullName());
        type.fields().forEach(field -> System.out.println("  field " + field));
        type.methods().forEach(method -> System.out.println("  method " + method));
        type.properties().forEach(property -> System.out.println("  property " + property));
        type.events().forEach(event -> System.out.println("  event " + event));
      }
    } catch (IOException | CilException e) {
      System.err.println("cannot list the members: " + e);
      System.exit(1);
    }
  }
}
