package dev.laboras.cil.attribute;

import dev.laboras.cil.Blob;
import dev.laboras.cil.ModuleDefinition;
import dev.laboras.cil.error.BadImageException;
import dev.laboras.cil.error.ResolutionException;
import dev.laboras.cil.internal.blob.AttributeDecoder;
import dev.laboras.cil.internal.blob.AttributeEncoder;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.resolve.Resolver;
import java.util.ArrayList;
import java.util.List;

/**
 * A custom attribute. Its value stays encoded, so writing it back needs no other assembly.
 *
 * @param value the arguments, as II.23.3 encodes them
 */
public record CustomAttribute(Method constructor, Blob value) {
  /** Makes an attribute from boxed Java values, strings and {@link Argument}s. */
  public static CustomAttribute of(Method constructor, Object... arguments) {
    List<Argument> fixed = new ArrayList<>();
    for (Object argument : arguments) {
      fixed.add(argument instanceof Argument typed ? typed : Argument.of(argument));
    }
    return of(constructor, new AttributeArguments(fixed, List.of()));
  }

  /**
   * Makes an attribute from typed arguments.
   *
   * @throws IllegalArgumentException if they do not fit the constructor, or their own types
   */
  public static CustomAttribute of(Method constructor, AttributeArguments arguments) {
    return new CustomAttribute(constructor, AttributeEncoder.encode(constructor, arguments));
  }

  /**
   * Decodes the value without opening another assembly.
   *
   * @throws ResolutionException if it holds an enum whose size only another assembly tells
   * @throws BadImageException if the value is damaged
   */
  public AttributeArguments decode() {
    return AttributeDecoder.decode(this, null, null);
  }

  /** Decodes the value of an attribute in {@code module}, finding its enums with a resolver. */
  public AttributeArguments decode(ModuleDefinition module, Resolver resolver) {
    return AttributeDecoder.decode(this, module, resolver);
  }
}
