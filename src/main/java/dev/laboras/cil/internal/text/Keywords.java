package dev.laboras.cil.internal.text;

import dev.laboras.cil.flags.FieldFlags;
import dev.laboras.cil.flags.GenericParameterFlags;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.MethodImplFlags;
import dev.laboras.cil.flags.PInvokeFlags;
import dev.laboras.cil.flags.ParameterFlags;
import dev.laboras.cil.flags.PropertyFlags;
import dev.laboras.cil.flags.TypeFlags;
import java.util.ArrayList;
import java.util.List;

/** The words for the bits of one kind of flags. */
final class Keywords {
  private record Word(int mask, int value, String text) {}

  static final Keywords TYPE =
      new Keywords()
          .bit(TypeFlags.INTERFACE, "interface")
          .choice(
              TypeFlags.VISIBILITY_MASK,
              "private",
              "public",
              "nested public",
              "nested private",
              "nested family",
              "nested assembly",
              "nested famandassem",
              "nested famorassem")
          .bit(TypeFlags.ABSTRACT, "abstract")
          .choice(TypeFlags.LAYOUT_MASK, "auto", "sequential", "explicit")
          .choice(TypeFlags.STRING_FORMAT_MASK, "ansi", "unicode", "autochar")
          .bit(TypeFlags.IMPORT, "import")
          .bit(TypeFlags.SERIALIZABLE, "serializable")
          .bit(TypeFlags.WINDOWS_RUNTIME, "windowsruntime")
          .bit(TypeFlags.SEALED, "sealed")
          .bit(TypeFlags.BEFORE_FIELD_INIT, "beforefieldinit")
          .bit(TypeFlags.SPECIAL_NAME, "specialname")
          .bit(TypeFlags.RT_SPECIAL_NAME, "rtspecialname");

  private static final Keywords ACCESS =
      new Keywords()
          .choice(
              MethodFlags.ACCESS_MASK,
              "privatescope",
              "private",
              "famandassem",
              "assembly",
              "family",
              "famorassem",
              "public");

  static final Keywords FIELD =
      ACCESS
          .bit(FieldFlags.STATIC, "static")
          .bit(FieldFlags.INIT_ONLY, "initonly")
          .bit(FieldFlags.LITERAL, "literal")
          .bit(FieldFlags.NOT_SERIALIZED, "notserialized")
          .bit(FieldFlags.SPECIAL_NAME, "specialname")
          .bit(FieldFlags.RT_SPECIAL_NAME, "rtspecialname");

  static final Keywords METHOD =
      ACCESS
          .bit(MethodFlags.HIDE_BY_SIG, "hidebysig")
          .bit(MethodFlags.NEW_SLOT, "newslot")
          .bit(MethodFlags.SPECIAL_NAME, "specialname")
          .bit(MethodFlags.RT_SPECIAL_NAME, "rtspecialname")
          .bit(MethodFlags.STATIC, "static")
          .bit(MethodFlags.ABSTRACT, "abstract")
          .bit(MethodFlags.STRICT, "strict")
          .bit(MethodFlags.VIRTUAL, "virtual")
          .bit(MethodFlags.FINAL, "final")
          .bit(MethodFlags.UNMANAGED_EXPORT, "unmanagedexp")
          .bit(MethodFlags.REQUIRE_SECURITY_OBJECT, "reqsecobj");

  static final Keywords IMPLEMENTATION =
      new Keywords()
          .choice(MethodImplFlags.CODE_TYPE_MASK, "cil", "native", "optil", "runtime")
          .choice(MethodImplFlags.UNMANAGED, "managed", "unmanaged")
          .bit(MethodImplFlags.FORWARD_REF, "forwardref")
          .bit(MethodImplFlags.PRESERVE_SIG, "preservesig")
          .bit(MethodImplFlags.INTERNAL_CALL, "internalcall")
          .bit(MethodImplFlags.SYNCHRONIZED, "synchronized")
          .bit(MethodImplFlags.NO_INLINING, "noinlining")
          .bit(MethodImplFlags.NO_OPTIMIZATION, "nooptimization")
          .bit(MethodImplFlags.AGGRESSIVE_INLINING, "aggressiveinlining")
          .bit(MethodImplFlags.AGGRESSIVE_OPTIMIZATION, "aggressiveoptimization");

  static final Keywords PINVOKE =
      new Keywords()
          .bit(PInvokeFlags.NO_MANGLE, "nomangle")
          .choice(PInvokeFlags.CHAR_SET_MASK, "", "ansi", "unicode", "autochar")
          .bit(PInvokeFlags.SUPPORTS_LAST_ERROR, "lasterr")
          .choice(
              PInvokeFlags.CONVENTION_MASK,
              "",
              "winapi",
              "cdecl",
              "stdcall",
              "thiscall",
              "fastcall");

  static final Keywords PARAMETER =
      new Keywords()
          .bit(ParameterFlags.IN, "[in]")
          .bit(ParameterFlags.OUT, "[out]")
          .bit(ParameterFlags.OPTIONAL, "[opt]");

  static final Keywords PROPERTY =
      new Keywords()
          .bit(PropertyFlags.SPECIAL_NAME, "specialname")
          .bit(PropertyFlags.RT_SPECIAL_NAME, "rtspecialname");

  static final Keywords GENERIC_PARAMETER =
      new Keywords()
          .bit(GenericParameterFlags.COVARIANT, "+")
          .bit(GenericParameterFlags.CONTRAVARIANT, "-")
          .bit(GenericParameterFlags.REFERENCE_TYPE, "class")
          .bit(GenericParameterFlags.VALUE_TYPE, "valuetype")
          .bit(GenericParameterFlags.ALLOW_BY_REF_LIKE, "byreflike")
          .bit(GenericParameterFlags.DEFAULT_CONSTRUCTOR, ".ctor");

  private final List<Word> words;

  private Keywords() {
    this(List.of());
  }

  private Keywords(List<Word> words) {
    this.words = words;
  }

  private Keywords bit(int bit, String text) {
    return choice(bit, "", text);
  }

  /** Adds the words for each value of a field of bits, from 0 up. */
  private Keywords choice(int mask, String... texts) {
    List<Word> all = new ArrayList<>(words);
    for (int i = 0; i < texts.length; i++) {
      if (!texts[i].isEmpty()) {
        all.add(new Word(mask, i * Integer.lowestOneBit(mask), texts[i]));
      }
    }
    return new Keywords(all);
  }

  /** Returns the words that apply, each followed by a space. */
  String of(int flags) {
    StringBuilder text = new StringBuilder();
    for (Word word : words) {
      if ((flags & word.mask) == word.value) {
        text.append(word.text).append(' ');
      }
    }
    return text.toString();
  }
}
