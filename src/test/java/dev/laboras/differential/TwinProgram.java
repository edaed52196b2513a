package dev.laboras.differential;

import dev.laboras.differential.Scope.Callee;
import dev.laboras.differential.Scope.Kind;
import dev.laboras.differential.Scope.Local;
import java.util.ArrayList;
import java.util.List;

/**
 * A random program in both languages. It runs its cases from the same state, and prints a line for
 * each: the type and bits of every value shown, then a checksum of the globals.
 */
record TwinProgram(Twin code, List<Twin> cases) {
  private static final Twin FILE =
      new Twin(
          """
          use System; use System.Collections; use System.Collections.Generic;
          long checksum;
          auto MixAll = void(IEnumerable values) { for (object value in values) Mix(value); };
          %s
          entry auto Main = void()
          {
          %s
          };
          """,
          """
          using System; using System.Collections; using System.Collections.Generic;
          static class Program {
          static long checksum;
          static void MixAll(IEnumerable values) { foreach (object value in values) Mix(value); }
          static T K<T>(T value) { return value; }
          %s
          static void Main()
          {
          %s
          }
          }
          """);

  private static final Twin FUNCTION =
      new Twin("auto %2$s = %1$s(%3$s)\n{\n%4$s\n};", "static %1$s %2$s(%3$s)\n{\n%4$s\n}");

  private static final String BITS =
      """
      if (value == null) return -1;
      TypeCode code = Convert.GetTypeCode(value);
      if (code == TypeCode.Single || code == TypeCode.Double)
      {
        double real = Convert.ToDouble(value);
        return double.IsNaN(real) ? -1 : BitConverter.DoubleToInt64Bits(real);
      }
      if (code == TypeCode.UInt64) return (long)(ulong)value;
      if (code != TypeCode.String) return Convert.ToInt64(value);
      string text = (string)value;
      long hash = text.Length;
      for (int i = 0; i < text.Length; i++) hash = hash * 31 + text[i];
      return hash;\
      """;

  private static final List<Twin> SUPPORT =
      List.of(
          function("long", "Bits", "object value", BITS),
          function("void", "Mix", "object value", "checksum = checksum * 31 + Bits(value);"),
          function(
              "void",
              "Show",
              "object value",
              "Console.Write(\"{0}:{1} \", Convert.GetTypeCode(value), Bits(value));"),
          function(
              "double",
              "Clamp",
              "double value, double min, double max",
              "return value > min * 0.99 ? Math.Min(value, max * 0.99) : min * 0.99;"));

  private static final String RUN =
      "Reset(); try { Show(%s()); } catch (ArithmeticException) { Show(\"thrown\"); } Finish();";

  static TwinProgram random(Dice dice, int expressions) {
    List<Twin> members = new ArrayList<>(SUPPORT);
    members.add(Globals.declarations());
    members.add(
        function(
            "void",
            "Reset",
            "",
            Twin.of("checksum = 0;\n%s", Globals.assignments(new Literals(dice)))));
    members.add(
        function(
            "void", "Finish", "", Twin.of("%s\nConsole.WriteLine(checksum);", Globals.checksum())));

    List<Callee> callees = new ArrayList<>();
    for (Scalar result : Scalar.ALL) {
      Callee callee =
          new Callee(result.word() + "Function", result, dice.some(4, () -> dice.pick(Scalar.ALL)));
      callees.add(callee);
      members.add(define(callee, dice));
    }

    List<Twin> cases = new ArrayList<>();
    List<Twin> runs = new ArrayList<>();
    for (int written = 0; written < expressions; ) {
      Scalar result = dice.pick(Scalar.ALL);
      Statements statements = new Statements(dice, result);
      String name = "Case" + cases.size();
      cases.add(
          function(result.keyword(), name, "", statements.body(new Scope(List.of(), callees), 2)));
      runs.add(Twin.of(RUN, name));
      written += statements.expressionCount();
    }
    members.addAll(cases);
    return new TwinProgram(FILE.fill(Twin.join("\n", members), Twin.join("\n", runs)), cases);
  }

  private static Twin define(Callee callee, Dice dice) {
    Scope scope = new Scope(List.of(), List.of());
    List<Twin> parameters = new ArrayList<>();
    for (Scalar type : callee.parameters()) {
      Local parameter = new Local("p" + parameters.size(), type, Kind.VARIABLE);
      parameters.add(Twin.of("%s %s", type.keyword(), parameter.name()));
      scope = scope.with(parameter);
    }
    Twin body = Twin.of("Show(p0);\n%s", new Statements(dice, callee.result()).body(scope, 0));
    return function(callee.result().keyword(), callee.name(), Twin.join(", ", parameters), body);
  }

  private static Twin function(Object result, String name, Object parameters, Object body) {
    return FUNCTION.fill(result, name, parameters, body);
  }
}
