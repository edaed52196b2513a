// case: locals
// flags: /dll
auto Locals = void() {
    int twice;
    long twice;
    // error@10: LL0002 'twice' is already declared in this block
    // note: it is first declared here
    auto bare;
    // error@10: LL0007 'bare' needs an initializer, for 'auto' to take its type from
    const int unset;
    // error@15: LL0007 'unset' is constant, so it needs an initializer
    void nothing;
    // error@5: LL0008 a variable cannot be void
    void[] nothings;
    // error@5: LL0008 the elements of an array cannot be void
    auto silent = System.Console.Clear();
    // error@19: LL0008 this gives no value, and a variable cannot be void
    auto none = null;
    // error@17: LL0036 'auto' cannot take a type from 'null'
    // help: write the variable's type in place of 'auto'
    auto group = System.Console.WriteLine;
    // error@18: LL0036 'auto' cannot take a type from the overloaded function 'WriteLine'
    // help: write the variable's type in place of 'auto'
    auto empty = {};
    // error@18: LL0036 'auto' cannot take a type from an empty list
    // help: write the variable's type in place of 'auto'
    public int shown;
    // error@5: LL0018 a local cannot be 'public'
    entry int start;
    // error@5: LL0018 a local cannot be 'entry'
    const mutable int both = 1;
    // error@11: LL0011 'mutable' cannot go with 'const'
    int[3] sized;
    // error@9: LL0020 an array type has no size; give it in the initializer, as in 'int[] a = int[3]'
    bare other;
    // error@5: LL0020 'bare' is a variable, not a type
    use System.IO;
    // error@5: LL0047 'use' cannot stand inside a block
    // help: move it to the top of the file
};

// case: globals
// flags: /dll
int size;
long size;
// error@6: LL0039 'size' is already declared in this file
// note: it is first declared here
public public int loud;
// error@8: LL0011 'public' is written twice
internal private int torn;
// error@10: LL0011 'private' cannot go with 'internal'
int() fixed;
// error@7: LL0007 'fixed' is constant, so it needs an initializer
// help: a global of a function type is constant unless it is declared 'mutable'
auto Twice = void(int a) {};
auto Twice = int(int b) { return b; };
// error@6: LL0040 a function 'Twice' with these parameter types is already declared
// note: it is first declared here
auto Pair = void(int a, string a) {};
// error@32: LL0046 there is already a parameter 'a'
// note: it is first declared here
auto Blank = void(void v) {};
// error@19: LL0013 a parameter cannot be void
// help: a function with no parameters has an empty list: ()
auto Vague = auto() {};
// error@14: LL0020 'auto' can stand only for the whole type of a variable
size = 1;
// error@1: LL0001 only 'use' and declarations can stand outside a function
// help: put it in a function, such as: entry auto Main = void() { ... };

// case: initializers in a circle
// flags: /dll
auto first = second + 1;
// error@14: LL0003 'first' is needed to initialize itself: first -> second -> third -> first
auto second = third;
int third = first;
int selfish = selfish;
// error@15: LL0003 'selfish' is needed to initialize itself: selfish -> selfish
auto table = {int() { return table.Length; }};
// error@30: LL0003 'table' is used before its type is known
// help: write its type in place of 'auto'

// case: returns
// flags: /dll
auto Sometimes = int(bool b) { if (b) return 1; };
// error@6: LL0012 this function must return a value of type 'int' on every path
// note: it can reach its end here
// help: an 'if' counts as returning only when it has an 'else' and both branches return
auto Endless = int() { while (true) return 1; };
// error@6: LL0012 this function must return a value of type 'int' on every path
// note: it can reach its end here
// help: a loop never counts as returning; add a 'return' after it
auto Caught = int() { try { return 1; } catch { } };
// error@6: LL0012 this function must return a value of type 'int' on every path
// note: it can reach its end here
auto Mute = int() { return; };
// error@21: LL0004 this function must return a value of type 'int'
auto Loud = void() { return 1; };
// error@29: LL0004 a void function cannot return a value
auto Wrong = int() { return "one"; };
// error@29: LL0004 cannot convert 'string' to 'int'
// help: to read it from text, call int.Parse
auto Thrown = int() { throw System.Exception(); };
auto Cleaned = int() { try { return 1; } finally { } };

// case: the result of an entry
entry auto Main = long() { return 0; };
// error@12: LL0015 an entry point returns void, int or uint, not 'long'

// case: the parameters of an entry
entry auto Main = void(int count) {};
// error@12: LL0016 an entry point takes () or (string[]), not (int)

// case: two entries
entry auto First = void() {};
entry auto Second = void() {};
// error@1: LL0102 the program already has an entry point
// note: the first entry point is here

// case: an entry that is no function
entry int start = 1;
// error@11: LL0102 the entry point 'start' is 'int', not a function

// case: no entry
auto Main = void() {};
// error@6: LL0041 the program has no entry point
// help: write 'entry' before this declaration to start here

// case: warnings
// flags: /dll
auto Careless = int() {
    int unused = 1;
    // warning@9: LL0151 'unused' is never read
    // help: remove it, or begin its name with '_'
    int _meant = 2;
    int written;
    // warning@9: LL0151 'written' is never read
    // help: remove it, or begin its name with '_'
    written = 7 / 0;
    // warning@17: LL0108 this divides by zero, and will throw
    System.Console.CancelKeyPress -= void(object sender, System.EventArgs e) {};
    // warning@38: LL0153 this makes a new handler, so it removes nothing
    // help: keep the handler in a variable of type 'ConsoleCancelEventHandler', and add and remove that
    return 1;
    return 2;
    // warning@5: LL0152 this code can never run
    // note: nothing runs after this
};
