// case: names
// flags: /dll
// runtime: mono
use System;
auto Names = void(int count) {
    Console.WriteLine(cuont);
    // error@23: LL0003 cannot find 'cuont'
    // help: did you mean 'count'?
    Consol.WriteLine();
    // error@5: LL0003 cannot find 'Consol'
    // help: did you mean 'Console'?
    Console.Writeline();
    // error@13: LL0003 'Console' has no member 'Writeline'
    // help: did you mean 'WriteLine'?
    StringBuilder text;
    // error@5: LL0003 cannot find the type 'StringBuilder'
    // help: add 'use System.Text;'
    Regex pattern;
    // error@5: LL0003 cannot find the type 'Regex'
    // help: add 'use System.Text.RegularExpressions;' and compile with /ref:System.dll
    var guess = 1;
    // error@5: LL0003 cannot find the type 'var'
    // help: write 'auto' to take the type from the initializer
    Text.StringBilder();
    // error@10: LL0003 the namespace 'System.Text' has no 'StringBilder'
    // help: did you mean 'StringBuilder'?
    {1, 2}.Sum();
    // error@12: LL0003 'int[]' has no member 'Sum'
    // help: for the extension method, add 'use System.Linq;' and compile with /ref:System.Core.dll
    "a".Format("b");
    // error@9: LL0003 'Format' is static; write string.Format
    string.Length;
    // error@12: LL0023 'Length' needs a value of type 'string' before the dot
    Console.Out.CoreNewLine;
    // error@17: LL0022 'CoreNewLine' of 'TextWriter' is not public
    null.Length;
    // error@10: LL0035 null has no member 'Length'
    System.Text t;
    // error@5: LL0020 'System.Text' is a namespace, not a type
    Console.Out writer;
    // error@5: LL0020 'Console.Out' is a member, not a type
    auto kind = Console;
    // error@17: LL0009 'Console' is a type, not a value
    auto space = System.IO;
    // error@18: LL0009 'System.IO' is a namespace, not a value
    Console.WriteLine.ToString();
    // error@5: LL0009 the overloaded function 'WriteLine' is not a value where no type is expected
    // help: call it, or cast it to a function type
    Console.CancelKeyPress.ToString();
    // error@5: LL0009 'CancelKeyPress' is an event, which takes only '+=' and '-='
};

// case: a failed import explains only its own types
// flags: /dll
// runtime: mono
use System;
use IO;
// error@5: LL0003 cannot find the namespace 'IO'
// help: 'use' takes the full name: System.IO

use System.Net.Sockets;
// error@5: LL0003 cannot find the namespace 'System.Net.Sockets'
// help: compile with /ref:System.dll
auto Open = void() {
    Socket();
    File.Delete("x");
    Absent();
    // error@5: LL0003 cannot find 'Absent'
};

// case: an unknown import may have brought any type
// flags: /dll
use System.Console;
// error@5: LL0003 cannot find the namespace 'System.Console'
// help: 'System.Console' is a type or a file; 'use' takes only a namespace
use Vendor.Widgets;
// error@5: LL0003 cannot find the namespace 'Vendor.Widgets'
Widget first;

// case: one name in two imports
// flags: /dll /ref:System.dll
use System.Threading;
use System.Timers;
Timer clock;
// error@1: LL0042 'Timer' names more than one type
// note: it could be 'System.Threading.Timer' of mscorlib
// note: it could be 'System.Timers.Timer' of System
// help: write the full name

// case: type arguments
// flags: /dll
use System;
use System.Collections.Generic;
List<int, int> many;
// error@1: LL0104 'List' takes 1 type argument
List bare;
// error@1: LL0104 'List' takes 1 type argument
String<int> plain;
// error@1: LL0104 'String' takes no type arguments
List<void> hollow;
// error@6: LL0104 a type argument cannot be void
Nullable<string> maybe;
// error@1: LL0104 'string' cannot be the T of 'Nullable<T>', which must be a value type
Span<int> stackOnly;
// error@1: LL0105 cannot use 'Span<T>', whose values may live only on the stack
auto Guess = void() { Array.Empty(); };
// error@23: LL0004 the type arguments of 'Empty' cannot be inferred from ()
// help: write them out: Empty<T>

// case: jumps and handlers
// flags: /dll
use System;
auto Jumps = void() {
    break;
    // error@5: LL0103 'break' must stand inside a loop
    while (true) { void() { continue; }(); }
    // error@29: LL0103 'continue' must stand inside a loop
    while (true) try { } finally { break; }
    // error@36: LL0103 'break' cannot leave a 'finally' block
    try { } finally { if (true) return; }
    // error@33: LL0103 'return' cannot leave a 'finally' block
    try { } catch (string text) { }
    // error@20: LL0004 cannot catch 'string', which is not an Exception
    try { } catch (Exception) { } catch (FormatException e) { }
    // error@42: LL0107 this 'catch' can never run
    // note: this clause catches it first
    if (true) throw "text";
    // error@21: LL0004 cannot convert 'string' to 'Exception'
    throw;
    // error@5: LL0103 'throw' needs an exception, except inside a 'catch' block
};
