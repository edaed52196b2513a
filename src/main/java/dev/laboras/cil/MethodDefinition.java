package dev.laboras.cil;

import static java.util.Objects.requireNonNull;

import dev.laboras.cil.attribute.SecurityDeclaration;
import dev.laboras.cil.code.MethodBody;
import dev.laboras.cil.error.InvalidModuleException;
import dev.laboras.cil.flags.MethodFlags;
import dev.laboras.cil.flags.MethodImplFlags;
import dev.laboras.cil.internal.model.Origin;
import dev.laboras.cil.internal.text.Spelling;
import dev.laboras.cil.member.Method;
import dev.laboras.cil.member.PInvoke;
import dev.laboras.cil.signature.MethodSignature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method or constructor of a type. */
public final class MethodDefinition extends MemberDefinition implements Method {
  private int implFlags;
  private volatile @Nullable MethodSignature signature;
  private @Nullable ParameterDefinition returnParameter;
  private List<ParameterDefinition> parameters = List.of();
  private @Nullable List<GenericParameter> genericParameters;
  private @Nullable List<SecurityDeclaration> security;
  private boolean bodyLoaded;
  private @Nullable MethodBody body;
  private boolean loaded;
  private @Nullable PInvoke pinvoke;

  /**
   * Makes a method with these {@link MethodFlags} and no body, to be added to {@link
   * TypeDefinition#methods}.
   */
  public MethodDefinition(String name, int flags, MethodSignature signature) {
    this(Origin.NONE, 0, name, flags);
    this.signature = signature;
  }

  MethodDefinition(Origin origin, int token, String name, int flags) {
    super(origin, token, name, flags);
  }

  /** Returns whether the method has no {@code this}. */
  public boolean isStatic() {
    return (flags() & MethodFlags.STATIC) != 0;
  }

  /** Returns whether the method's access is public. */
  public boolean isPublic() {
    return (flags() & MethodFlags.ACCESS_MASK) == MethodFlags.PUBLIC;
  }

  /** Returns whether the method is virtual. */
  public boolean isVirtual() {
    return (flags() & MethodFlags.VIRTUAL) != 0;
  }

  /** Returns whether the method is abstract. */
  public boolean isAbstract() {
    return (flags() & MethodFlags.ABSTRACT) != 0;
  }

  /** Returns whether this is an instance constructor. */
  public boolean isConstructor() {
    return name().equals(".ctor");
  }

  /** Returns the {@link MethodImplFlags}. */
  public int implFlags() {
    return implFlags;
  }

  /** Sets the {@link MethodImplFlags}. */
  public void setImplFlags(int implFlags) {
    this.implFlags = implFlags;
  }

  @Override
  public MethodSignature signature() {
    MethodSignature known = signature;
    return known != null ? known : loadSignature();
  }

  private synchronized MethodSignature loadSignature() {
    MethodSignature known = signature;
    if (known == null) {
      known = origin.signature(token());
      signature = known;
    }
    return known;
  }

  /** Replaces the signature. Parameters keep their names and attributes by position. */
  public synchronized void setSignature(MethodSignature signature) {
    this.signature = signature;
  }

  /** Returns one entry for each parameter of the signature, which alone decides their number. */
  public synchronized List<ParameterDefinition> parameters() {
    loadParameters();
    return parameters;
  }

  /** Returns what holds the attributes and marshalling of the return value. */
  public synchronized ParameterDefinition returnParameter() {
    loadParameters();
    return requireNonNull(returnParameter);
  }

  /** Gives each parameter of the signature an entry, keeping those that it has already. */
  private void loadParameters() {
    int count = signature().parameters().size();
    if (returnParameter != null && parameters.size() == count) {
      return;
    }
    ParameterDefinition[] all = new ParameterDefinition[count];
    List<ParameterDefinition> known =
        returnParameter == null ? origin.parameters(this) : parameters;
    for (int i = 0; i < known.size(); i++) {
      ParameterDefinition parameter = known.get(i);
      if (parameter.index() < 0) {
        returnParameter = parameter;
      } else if (parameter.index() < count) {
        all[parameter.index()] = parameter;
      }
    }
    for (int i = 0; i < count; i++) {
      all[i] = all[i] != null ? all[i] : blankParameter(i);
    }
    returnParameter = returnParameter != null ? returnParameter : blankParameter(-1);
    parameters = List.of(all);
  }

  private ParameterDefinition blankParameter(int index) {
    return new ParameterDefinition(Origin.NONE, 0, "", 0, this, index);
  }

  /** Returns the generic parameters, as many as the signature's arity. */
  public synchronized List<GenericParameter> genericParameters() {
    if (genericParameters == null) {
      genericParameters = new OwnedList<>(this, origin.genericParameters(this));
    }
    return genericParameters;
  }

  /** Returns the declarative security. */
  public synchronized List<SecurityDeclaration> security() {
    if (security == null) {
      security = origin.security(token());
    }
    return security;
  }

  /** Returns whether the method has IL, without decoding it. */
  public synchronized boolean hasBody() {
    return bodyLoaded ? body != null : origin.hasBody(token());
  }

  /**
   * Returns the body, which is decoded on the first call.
   *
   * @throws InvalidModuleException if the method has none
   */
  public synchronized MethodBody body() {
    if (!hasBody()) {
      throw new InvalidModuleException(this, "the method has no body");
    }
    if (body == null) {
      body = origin.body(token());
      bodyLoaded = true;
    }
    return body;
  }

  /** Replaces the body; null removes it. */
  public synchronized void setBody(@Nullable MethodBody body) {
    this.body = body;
    bodyLoaded = true;
  }

  /** Returns the native function that implements the method, or null. */
  public synchronized @Nullable PInvoke pinvoke() {
    load();
    return pinvoke;
  }

  /** Sets the native function that implements the method; null clears the flag for one too. */
  public synchronized void setPInvoke(@Nullable PInvoke pinvoke) {
    load();
    this.pinvoke = pinvoke;
    if (pinvoke == null) {
      setFlags(flags() & ~MethodFlags.PINVOKE);
    }
  }

  private void load() {
    if (!loaded) {
      pinvoke = origin.pinvoke(token());
      loaded = true;
    }
  }

  @Override
  public String toString() {
    return owner() == null ? name() : Spelling.of(this);
  }
}
