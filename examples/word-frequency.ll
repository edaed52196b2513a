// Prints the most frequent words of some files, or of standard input.
//
//     laboras run word-frequency.ll /ref:System.dll /ref:System.Core.dll -- [-n COUNT] [FILE...]
//
// On .NET the references are not needed.
use System;
use System.Collections.Generic;
use System.IO;
use System.Linq;
use System.Text.RegularExpressions;

const auto Word = Regex("[\\p{L}\\p{M}]+('[\\p{L}\\p{M}]+)*");
const auto counts = Dictionary<string, int>();

auto CountWords = void(TextReader reader)
{
    for (auto line = reader.ReadLine(); line != null; line = reader.ReadLine())
    {
        for (auto match in Word.Matches(line).Cast<Match>())
        {
            auto word = match.Value.ToLowerInvariant();
            int count;
            counts.TryGetValue(word, count);
            counts[word] = count + 1;
        }
    }
};

// Returns whether the file could be read.
auto CountFile = bool(string path)
{
    StreamReader reader;
    try
    {
        reader = File.OpenText(path);
        CountWords(reader);
        return true;
    }
    catch (FileNotFoundException)
    {
        return Complain(path + ": no such file");
    }
    catch (SystemException problem)
    {
        return Complain(path + ": " + problem.Message);
    }
    finally
    {
        if (reader != null)
            reader.Dispose();
    }
};

auto Complain = bool(string message)
{
    Console.Error.WriteLine("word-frequency: " + message);
    return false;
};

auto PrintMostFrequent = void(int limit)
{
    auto ranking = counts.Keys
        .OrderByDescending(int(string word) { return counts[word]; })
        .ThenBy(string(string word) { return word; }, StringComparer.Ordinal);
    for (auto word in ranking.Take(limit))
        Console.WriteLine("{0,7} {1}", counts[word], word);
};

entry auto Main = int(string[] args)
{
    int limit = 10;
    auto paths = List<string>();
    for (int i = 0; i < args.Length; i++)
    {
        if (args[i] != "-n")
        {
            paths.Add(args[i]);
        }
        else if (++i == args.Length || !int.TryParse(args[i], limit) || limit < 1)
        {
            Complain("-n needs a positive number");
            return 2;
        }
    }

    bool allRead = true;
    for (auto path in paths.DefaultIfEmpty("-"))
    {
        if (path == "-")
            CountWords(Console.In);
        else
            allRead &= CountFile(path);
    }
    PrintMostFrequent(limit);
    return allRead ? 0 : 1;
};

// flags: /ref:System.dll /ref:System.Core.dll
// args: -n 3 - missing.txt
// in: The river is wide, and the river is slow.
// in: Isn't THE bridge near?
// out:       3 the
// out:       2 is
// out:       2 river
// err: word-frequency: missing.txt: no such file
// exit: 1
