package dev.laboras.cil.internal.write;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.FieldDefinition;
import dev.laboras.cil.MethodDefinition;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.FormatLimitException;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.image.EncodedModule;
import dev.laboras.cil.image.WriteOptions;
import dev.laboras.cil.internal.body.AssembledBody;
import dev.laboras.cil.internal.body.BodyPipeline;
import dev.laboras.cil.internal.model.Locals;
import dev.laboras.cil.internal.model.OriginalRows;
import dev.laboras.cil.internal.pe.ImageContent;
import dev.laboras.cil.internal.pe.PeWriter;
import dev.laboras.cil.internal.table.MetadataBuilder;
import dev.laboras.cil.internal.table.Table;
import dev.laboras.cil.manifest.FileReference;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes one module. Rows are added in the order of the model, so the bytes depend on it alone. */
public final class ModuleWriter {
  private final ModuleDefinition module;
  private final MetadataBuilder metadata;
  private final ImageContent content = new ImageContent();
  private final RowPlan plan;
  private final Tokens tokens;
  private final DefinitionWriter definitions;
  private final @Nullable SymbolWriter symbols;
  private final @Nullable OriginalRows original;

  private ModuleWriter(
      ModuleDefinition module, WriteOptions options, @Nullable OriginalRows original) {
    this.module = module;
    metadata = new MetadataBuilder(module.settings().runtimeVersion());
    this.original = original;
    plan = new RowPlan(module, original != null);
    tokens = new Tokens(module, metadata, options, plan.size());
    definitions = new DefinitionWriter(tokens, content);
    symbols = options.symbols() ? new SymbolWriter() : null;
  }

  public static EncodedModule write(
      ModuleDefinition module, WriteOptions options, @Nullable OriginalRows original) {
    return new ModuleWriter(module, options, original).write();
  }

  private EncodedModule write() {
    try (BodyPipeline bodies = new BodyPipeline(plan.methods, symbols != null)) {
      plan.define(tokens);
      int resourceAlignment = ImageContent.RESOURCE_ALIGNMENT;
      if (original != null) {
        tokens.restore(original);
        resourceAlignment = original.resourceAlignment();
      }
      new ManifestWriter(tokens, content, resourceAlignment).write(module);
      for (int i = 0; i < plan.types.size(); i++) {
        definitions.writeType(plan.types.get(i), plan.firstFields[i], plan.firstMethods[i]);
      }
      for (FieldDefinition field : plan.fields) {
        definitions.writeField(field);
      }
      for (int i = 0; i < plan.methods.size(); i++) {
        writeMethod(i, bodies);
      }
    }
    MethodDefinition start = module.entryPoint();
    FileReference startFile = module.entryFile();
    int entryMethod = start == null ? 0 : tokens.own(start);
    int entryPoint = start == null && startFile != null ? tokens.scopes.of(startFile) : entryMethod;
    tokens.scopes.write(metadata);
    byte[] pdb = symbols == null ? null : symbols.write(metadata, entryMethod);
    PeWriter image = new PeWriter(module, content, metadata);
    UUID mvid = original == null ? null : module.mvid();
    return new EncodedModule(
        image.write(entryPoint, mvid, symbols == null ? null : symbols.id()), pdb);
  }

  private void writeMethod(int index, BodyPipeline bodies) {
    MethodDefinition method = plan.methods.get(index);
    if (method.signature().argumentCount() > FormatLimitException.Limit.PARAMETERS.maximum()) {
      throw new FormatLimitException(FormatLimitException.Limit.PARAMETERS, method);
    }
    try {
      int rva = writeBody(method, bodies.take(index));
      // This method's list would start one past a table of awkward size, unless the table grows.
      definitions.writeMethod(
          method, rva, metadata.tables.rows(Table.PARAM) == RowPlan.AWKWARD_ROWS);
    } catch (InvalidModuleException e) {
      throw e.method() != null
          ? e
          : new InvalidModuleException(method, requireNonNull(e.getMessage()));
    }
  }

  private int writeBody(MethodDefinition method, @Nullable AssembledBody body) {
    int rva = 0;
    int localsToken = 0;
    if (body != null) {
      for (int hole = 0; hole < body.holeCount(); hole++) {
        int token = token(body.operand(hole), method);
        body.fill(hole, token);
        localsToken = body.operand(hole) instanceof Locals ? token : localsToken;
      }
      content.code.align(body.alignment());
      rva = content.nextCodeRva();
      content.code.bytes(body.bytes());
    }
    if (symbols != null) {
      symbols.add(body == null ? null : body.symbols(), localsToken);
    }
    return rva;
  }

  private int token(Object operand, MethodDefinition method) {
    int token = operand instanceof String text ? metadata.userString(text) : tokens.of(operand);
    if (token == MetadataBuilder.FULL) {
      throw new FormatLimitException(FormatLimitException.Limit.USER_STRINGS, method);
    }
    return token;
  }
}
