// The twin of WithCil.java.
using System;
using Mono.Cecil;

class WithCecil {
  static void Main(string[] args) {
    var module = ModuleDefinition.ReadModule(args[1]);
    if (args[0] == "rebuild") {
      module.Write(args[2]);
      return;
    }
    long instructions = 0;
    foreach (var type in module.GetTypes())
      foreach (var method in type.Methods)
        if (method.HasBody) instructions += method.Body.Instructions.Count;
    Console.WriteLine(instructions);
  }
}
