package dev.laboras.cil.internal.text;

import dev.laboras.cil.code.CodeElement;
import dev.laboras.cil.code.ExceptionHandler;
import dev.laboras.cil.code.Instruction;
import dev.laboras.cil.code.Label;
import dev.laboras.cil.code.LocalScope;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.code.SequencePoint;
import dev.laboras.cil.signature.TypeSignature;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints code with the offsets that its encodings give, which for a read body are the file's. */
final class BodyPrinter {
  private final Listing out;
  private final MethodBody body;
  private final Map<Label, String> labels = new HashMap<>();

  BodyPrinter(Listing out, MethodBody body) {
    this.out = out;
    this.body = body;
    int offset = 0;
    for (CodeElement element : body.code()) {
      if (element instanceof Label label) {
        labels.put(label, Spelling.offset(offset));
      }
      offset += sizeOf(element);
    }
  }

  private static int sizeOf(CodeElement element) {
    return element instanceof Instruction instruction ? instruction.size() : 0;
  }

  void print() throws IOException {
    if (body.declaredMaxStack() != 0) {
      out.line(".maxstack " + body.declaredMaxStack());
    }
    printLocals();
    int offset = 0;
    for (CodeElement element : body.code()) {
      if (element instanceof Instruction instruction) {
        out.line(Spelling.offset(offset) + ": " + Spelling.of(instruction, labels));
      } else if (element instanceof SequencePoint point) {
        out.line(point.toString());
      }
      offset += sizeOf(element);
    }
    if (labels.containsValue(Spelling.offset(offset))) {
      out.line(Spelling.offset(offset) + ":");
    }
    for (ExceptionHandler handler : body.handlers()) {
      print(handler);
    }
  }

  private void printLocals() throws IOException {
    Map<Integer, String> names = new HashMap<>();
    for (LocalScope scope : body.scopes()) {
      for (LocalScope.Name name : scope.names()) {
        names.putIfAbsent(name.index(), " " + Spelling.name(name.name()));
      }
    }
    List<TypeSignature> locals = body.locals();
    String heading = body.initLocals() ? ".locals init (" : ".locals (";
    for (int i = 0; i < locals.size(); i++) {
      out.line(
          (i == 0 ? heading : " ".repeat(heading.length()))
              + ("[" + i + "] " + Spelling.inSignature(locals.get(i)) + names.getOrDefault(i, ""))
              + (i + 1 < locals.size() ? "," : ")"));
    }
  }

  private void print(ExceptionHandler handler) throws IOException {
    Label filter = handler.filterStart();
    TypeSignature caught = handler.catchType();
    out.line(
        (".try " + name(handler.tryStart()) + " to " + name(handler.tryEnd()) + " ")
            + handler.kind().name().toLowerCase(Locale.ROOT)
            + (caught != null ? " " + caught : filter != null ? " " + name(filter) : "")
            + (" handler " + name(handler.handlerStart()) + " to " + name(handler.handlerEnd())));
  }

  private String name(Label label) {
    return labels.getOrDefault(label, "?");
  }
}
