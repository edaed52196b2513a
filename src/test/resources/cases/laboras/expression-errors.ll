// case: conversions
// flags: /dll
use System;
auto Conversions = void(long wide, ulong huge, int n) {
    int a = wide;
    // error@13: LL0004 cannot convert 'long' to 'int'; write (int) to cast
    float b = wide;
    // error@15: LL0004 cannot convert 'long' to 'float'; write (float) to cast
    uint8 c = 256;
    // error@15: LL0004 256 does not fit in 'uint8', which holds 0 to 255
    uint d = -1;
    // error@14: LL0004 -1 does not fit in 'uint', which holds 0 to 4294967295
    string e = n;
    // error@16: LL0004 cannot convert 'int' to 'string'
    // help: to get its text, call .ToString()
    int f = "1";
    // error@13: LL0004 cannot convert 'string' to 'int'
    // help: to read it from text, call int.Parse
    int g = null;
    // error@13: LL0004 cannot convert 'null' to 'int'
    long[] h = int[1];
    // error@16: LL0004 cannot convert 'int[]' to 'long[]'
    int() i = string() { return ""; };
    // error@15: LL0004 cannot convert 'string()' to 'int()'
    void(object) j = void(string s) {};
    // error@22: LL0004 cannot convert 'void(string)' to 'void(object)'; write (void(object)) to cast
    (bool) n;
    // error@5: LL0005 cannot cast 'int' to 'bool'
    // help: compare it: != 0
    (Version) "1.0";
    // error@5: LL0005 cannot cast 'string' to 'Version'
    (IDisposable) "sealed";
    // error@5: LL0005 cannot cast 'string' to 'IDisposable'
    huge + n;
    // error@10: LL0004 '+' cannot be applied to 'ulong' and 'int'
    // help: no integer type holds both; cast one of them to the other's type
    -huge;
    // error@5: LL0004 '-' cannot be applied to 'ulong'
    !n;
    // error@5: LL0004 '!' cannot be applied to 'int'
    n && true;
    // error@7: LL0004 '&&' cannot be applied to 'int' and 'bool'
    n == "1";
    // error@7: LL0004 '==' cannot be applied to 'int' and 'string'
    Version() == "1.0";
    // error@15: LL0004 '==' cannot be applied to 'Version' and 'string'
    DayOfWeek.Monday * 2;
    // error@22: LL0004 '*' cannot be applied to 'DayOfWeek' and 'int'
    n > 0 ? 1 : "one";
    // error@5: LL0004 the branches of '?:' have no common type: 'int' and 'string'
    // help: cast one of them to the type that you want
    int k = n > 0 ? 1 : n < 0 ? "two" : 3;
    // error@33: LL0004 cannot convert 'string' to 'int'
    uint8 l = n > 0 ? 1 : 300;
    // error@15: LL0004 cannot convert 'int' to 'uint8'; write (uint8) to cast
    auto m = n > 0 ? null : 1;
    // error@14: LL0004 the branches of '?:' have no common type: 'null' and 'int'
    n > 0 ? Console.Clear() : Console.Beep();
    // error@13: LL0004 this gives no value for '?:' to choose
    // help: to choose between statements, use 'if'
    uint8 sum = 1 + 2;
    // error@17: LL0004 cannot convert 'int' to 'uint8'; write (uint8) to cast
    if (n) {}
    // error@9: LL0019 a condition must be 'bool', not 'int'
    // help: compare it: != 0
    while (n = 1) {}
    // error@12: LL0019 a condition must be 'bool', not 'int'
    // help: '=' assigns; to compare, write '=='
    for (string s in {1}) {}
    // error@10: LL0004 the elements are 'int', which does not convert to 'string'
    // help: declare the variable 'auto', and cast it inside the loop
    for (auto x in n) {}
    // error@20: LL0037 cannot loop over 'int'
    // help: a 'for ... in' loop needs an array, or an object with GetEnumerator()
    9223372036854775808L;
    // error@5: LL0038 this number does not fit in 'long'
    18446744073709551616;
    // error@5: LL0038 this integer is too large
    // help: the largest is 18446744073709551615; a double, such as 1e20, can be larger
    'ab';
    // error@5: LL0034 a char literal holds one character
    // help: write a string in double quotes
    n +;
    // error@8: LL0001 expected an expression, found ';'
};

// case: assignment
// flags: /dll
use System;
auto Fixed = void() {};
auto Assignment = void(int n) {
    const int limit = 1;
    limit++;
    // error@5: LL0010 cannot assign to 'limit': it is constant
    n + 1 = 2;
    // error@5: LL0010 cannot assign to 'n + 1': it is a value, not a variable
    n++ = 2;
    // error@5: LL0010 cannot assign to 'n++': it is a value, not a variable
    Fixed = null;
    // error@5: LL0010 cannot assign to 'Fixed': a global function is constant
    // help: declare it 'mutable' to assign to it
    string.Empty = "";
    // error@5: LL0010 cannot assign to 'string.Empty': it is read-only
    "text"[0] = 'T';
    // error@5: LL0010 cannot assign to '"text"[0]': it is read-only
    {1}.Length = 2;
    // error@5: LL0010 cannot assign to '{1}.Length': it is read-only
    void() { n = 1; }();
    // error@14: LL0010 cannot assign to 'n': a function has only a copy of an outer local
    // help: to share it, make it a global or an array's element
    for (auto item in {1}) item--;
    // error@28: LL0010 cannot assign to 'item': it is the variable of a 'for ... in' loop
    // help: copy it to a local, or loop over the indices
    Collections.DictionaryEntry().Key = 1;
    // error@5: LL0010 cannot assign to 'Collections.DictionaryEntry().Key': it is part of a temporary copy of a value
    // help: put the value in a local, change that, and assign it back
    Console = 1;
    // error@5: LL0010 cannot assign to 'Console': it is a type
};

// case: calls
// flags: /dll
// runtime: mono
use System;
auto Half = int(int n) { return n / 2; };
auto Show = void(int n) {};
auto Show = void(long n) {};
auto Calls = void(int16 small) {
    Half();
    // error@5: LL0004 'Half' takes 1 argument, not 0
    // note: in this call of Half(int)
    Array.Resize<int>(int[1], 2);
    // error@23: LL0004 this argument must be an assignable variable of type 'int[]'
    Half(0.5);
    // error@10: LL0004 cannot convert 'double' to 'int'; write (int) to cast
    // note: in this call of Half(int)
    Show("text");
    // error@5: LL0004 no overload of 'Show' takes (string)
    // note: Show(int): argument 1 cannot be 'string'
    // note: Show(long): argument 1 cannot be 'string'
    Show(small);
    // error@5: LL0044 more than one overload of 'Show' takes (int16)
    // note: Show(int) fits
    // note: Show(long) fits
    // help: cast the arguments to the types of the one that you mean
    Math.Sqrt("2");
    // error@15: LL0004 cannot convert 'string' to 'double'
    // help: to read it from text, call double.Parse
    // note: in this call of Math.Sqrt(double)
    int.TryParse("1", small);
    // error@5: LL0004 no overload of 'TryParse' takes (string, int16)
    small();
    // error@5: LL0006 cannot call 'small': it is 'int16', not a function
    // help: to read it, leave out the ()
    "text".Length();
    // error@5: LL0006 cannot call '"text".Length': it is 'int', not a function
    // help: to read it, leave out the ()
    IDisposable();
    // error@5: LL0026 cannot create 'IDisposable': it is an interface
    IO.Stream();
    // error@5: LL0026 cannot create 'Stream': it is abstract
    Math();
    // error@5: LL0026 cannot create 'Math': it is a static class
    int(1.5);
    // error@5: LL0026 cannot create 'int': it has no constructor
    // help: to convert a value, write (int) before it
    DBNull();
    // error@5: LL0022 'DBNull' has no public constructor
    Version("1", "2");
    // error@13: LL0004 cannot convert 'string' to 'int'
    // help: to read it from text, call int.Parse
    // note: in this call of Version(int, int)
    string(bool) f = Show;
    // error@22: LL0004 cannot convert the overloaded function 'Show' to 'string(bool)'
    // note: Show(int): argument 1 cannot be 'bool'
    // note: Show(long): argument 1 cannot be 'bool'
};

// case: the receiver of an extension method is no argument
// flags: /dll /ref:System.Core.dll
use System.Linq;
auto Calls = void(int[] numbers) {
    numbers.ToList(1);
    // error@5: LL0004 'ToList' takes 0 arguments, not 1
    numbers.Where(1);
    // error@5: LL0004 no overload of 'Where' takes (int)
    bool(string) test = numbers.Average;
    // error@25: LL0004 cannot convert the extension method 'Average' to 'bool(string)'
};

// case: arrays
// flags: /dll
auto Arrays = void(int n, int[,] grid) {
    grid[1];
    // error@5: LL0028 'int[,]' takes 2 indices, not 1
    grid[1, 1.5];
    // error@13: LL0029 an array index must be an integer of at most 32 bits, not 'double'
    // help: write (int) to cast
    int[1L];
    // error@9: LL0029 an array size must be an integer of at most 32 bits, not 'long'
    // help: write (int) to cast
    n[0];
    // error@5: LL0030 'int' cannot be indexed
    int[2] {1};
    // error@9: LL0032 the size is 2, but the list has 1 item
    int[n] {1};
    // error@9: LL0033 the size of an array with a list must be a literal
    // help: leave the size out; the list gives it
    int[,] {1, 2};
    // error@13: LL0032 here 'int[,]' needs a row in braces
    int[] {{1}};
    // error@12: LL0032 here 'int[]' needs an element, not a list
    auto ragged = {{1, 2}, {3}};
    // error@28: LL0027 this row has 1 item, but the first has 2
    // help: for rows of different lengths, use an array of arrays: int[][]
    int[,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,] deep;
    // error@5: LL0100 this array has 33 dimensions, but the limit is 32
};

// case: one mistake gives one error
// flags: /dll
use System;
auto Broken = int(Absent a) { return a.Anything; };
// error@19: LL0003 cannot find the type 'Absent'
auto Follows = int() {
    auto lost = nowhere;
    // error@17: LL0003 cannot find 'nowhere'
    lost.Member[lost](lost) += -lost;
    for (auto item in lost) Console.WriteLine({item, Broken(1)});
    if (lost) return lost ? lost : 1;
    return (int) lost;
};

// case: a global declared twice may mean either
// flags: /dll
int either;
string either;
// error@8: LL0039 'either' is already declared in this file
auto Uses = void() { either = "text"; either = 1; };
