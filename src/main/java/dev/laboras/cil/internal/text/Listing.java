package dev.laboras.cil.internal.text;

import dev.laboras.cil.attribute.AttributeProvider;
import dev.laboras.cil.attribute.CustomAttribute;
import dev.laboras.cil.attribute.SecurityDeclaration;
import java.io.IOException;
import java.util.List;

/** Indented lines and blocks, and the directives that any of them may hold. */
public final class Listing {
  private static final List<String> SECURITY_ACTIONS =
      List.of(
          "nil",
          "request",
          "demand",
          "assert",
          "deny",
          "permitonly",
          "linkcheck",
          "inheritcheck",
          "reqmin",
          "reqopt",
          "reqrefuse",
          "prejitgrant",
          "prejitdeny",
          "noncasdemand",
          "noncaslinkdemand",
          "noncasinheritance");

  private final Appendable out;
  private String indent = "";
  private boolean atBlockStart = true;

  public Listing(Appendable out) {
    this.out = out;
  }

  void line(String text) throws IOException {
    out.append(indent).append(text).append('\n');
    atBlockStart = false;
  }

  /** Leaves a blank line, unless a block has just opened. */
  void gap() throws IOException {
    if (!atBlockStart) {
      out.append('\n');
    }
  }

  void open(String heading) throws IOException {
    line(heading);
    line("{");
    indent += "  ";
    atBlockStart = true;
  }

  void close() throws IOException {
    indent = indent.substring(2);
    line("}");
  }

  void attributes(AttributeProvider provider) throws IOException {
    for (CustomAttribute attribute : provider.customAttributes()) {
      line(
          ".custom "
              + Spelling.of(attribute.constructor())
              + " = "
              + Spelling.bytes(attribute.value()));
    }
  }

  /** Prints a directive that says what attributes apply to, and them, if there are any. */
  void attributes(String target, AttributeProvider provider) throws IOException {
    if (!provider.customAttributes().isEmpty()) {
      line(target);
      attributes(provider);
    }
  }

  void security(List<SecurityDeclaration> declarations) throws IOException {
    for (SecurityDeclaration declaration : declarations) {
      int action = declaration.action();
      boolean known = action >= 0 && action < SECURITY_ACTIONS.size();
      String name = known ? SECURITY_ACTIONS.get(action) : Integer.toString(action);
      line(".permissionset " + name + " = " + Spelling.bytes(declaration.permissions()));
      attributes(declaration);
    }
  }
}
