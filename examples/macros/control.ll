// Three statements that LaborasLang lacks: unless, repeat and swap.
// `laboras expand control.ll` shows what they turn into.
use System;

match [{stmt}] v = {id:unless} {(} {expr} {)} {stmt}
    -> [{stmt}] {if} {(} {!} {expr} {)} {stmt};

// Names are not renamed, so a rule's own variables get names that no program will use.
match [{stmt}] v = {id:repeat} {expr} {block}
    -> [{stmt}] {for} {(} {id:int} {id:repeat_left} {=} {expr} {;}
                      {id:repeat_left} {>} {int:0} {;} {id:repeat_left} {--} {)} {block};

match [{stmt}] v = {id:swap} {expr} {,} {expr} {;}
    -> [{stmt}] {{} {auto} {id:swap_first} {=} {expr#1} {;}
                    {expr#1} {=} {expr#2} {;}
                    {expr#2} {=} {id:swap_first} {;} {}};

entry auto Main = void()
{
    auto ages = {41, 7, 29, 18, 63};

    repeat ages.Length - 1
    {
        for (int i = 1; i < ages.Length; i++)
            unless (ages[i - 1] <= ages[i])
                swap ages[i - 1], ages[i];
    }

    for (int age in ages)
        Console.WriteLine(age);
    // out: 7
    // out: 18
    // out: 29
    // out: 41
    // out: 63
};
