// What the format allows and C# never writes.
.assembly extern mscorlib { .ver 4:0:0:0 .publickeytoken = (B7 7A 5C 56 19 34 E0 89) }
.assembly extern Satellite { .ver 1:2:3:4 .locale "lt" }
.assembly oddities { .ver 0:0:0:0 }
.file nometadata notes.txt .hash = (01 02 03)
.module oddities.dll
.subsystem 2

.data Seed = int32(42)
.field public static int32 Global at Seed

.method public static int32 Twice(int32 x) cil managed {
  .maxstack 2
  ldarg 0
  ldc.i4 2
  mul
  br Done
Done:
  ret
}

.method public static int32 Jump(int32 x) cil managed {
  jmp int32 Twice(int32)
}

.class public auto ansi Odd extends [mscorlib]System.Object {
  .field public int32[-3...4,0...] Bounded
  .field public int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong) Modified
  .field public method int32 *(int32) Function

  .method public static int32 Indirect() cil managed {
    .maxstack 3
    .locals (int32 result)
    .try {
      ldc.i4.s 21
      ldftn int32 Twice(int32)
      calli int32(int32)
      stloc 0
      leave Out
    } fault {
      endfinally
    }
  Out:
    ldloca.s 0
    unaligned. 1
    volatile.
    ldind.i4
    tail.
    call int32 Twice(int32)
    ret
  }

  .method public specialname instance void Touch(class [mscorlib]System.Action a) cil managed { ret }
  .method public specialname instance void Drop(class [mscorlib]System.Action a) cil managed { ret }
  .method public specialname instance void Fire() cil managed { ret }
  .method public specialname instance void Reset() cil managed { ret }

  .event [mscorlib]System.Action Touched {
    .addon instance void Odd::Touch(class [mscorlib]System.Action)
    .removeon instance void Odd::Drop(class [mscorlib]System.Action)
    .fire instance void Odd::Fire()
    .other instance void Odd::Reset()
  }
}
