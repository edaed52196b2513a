// Splits a line into numbers, names and signs.
use System;

string line;
int position;

// The next token; empty at the end of the line.
internal string Current;

internal auto Start = void(string text)
{
    line = text;
    position = 0;
    Take();
};

internal auto Take = string()
{
    auto taken = Current;
    Skip(char.IsWhiteSpace);
    auto start = position;
    auto isNumeral = bool(char c) { return char.IsDigit(c) || c == '.'; };
    if (!Skip(isNumeral) && !Skip(char.IsLetterOrDigit) && position < line.Length)
        position++;
    Current = line.Substring(start, position - start);
    return taken;
};

internal auto Accept = bool(string sign)
{
    if (Current != sign)
        return false;
    Take();
    return true;
};

internal auto Unexpected = Exception(string wanted)
{
    auto found = Current == "" ? "the end of the line" : "'" + Current + "'";
    return FormatException("expected " + wanted + ", found " + found);
};

// Returns whether there was anything to skip.
auto Skip = bool(bool(char) belongs)
{
    auto start = position;
    while (position < line.Length && belongs(line[position]))
        position++;
    return position > start;
};
