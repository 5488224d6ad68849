using System.Text.Json;

namespace Satchel.Instances;

/// <summary>Walks one JSON value and takes typed parts from it. Its errors give the line of the token that it stands on.</summary>
internal ref struct JsonCursor
{
    public const int MaxDepth = 16;

    private readonly JsonText text;
    private readonly int origin;
    private Utf8JsonReader reader;

    /// <summary>Stands on the first token at or after that place.</summary>
    public JsonCursor(JsonText text, int origin)
    {
        this.text = text;
        this.origin = origin;
        JsonReaderOptions options = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        reader = new(text.Bytes[origin..], options with { MaxDepth = MaxDepth + 1 });
        reader.Read();
    }

    public readonly int Place => origin + (int)reader.TokenStartIndex;

    public readonly JsonTokenType Token => reader.TokenType;

    public readonly InvalidInputException Error(string cause, int? place = null) => text.Error(place ?? Place, cause);

    public readonly InvalidInputException Expected(string what) => Error($"Expected {what}, but found " + Token switch
    {
        JsonTokenType.StartObject => "an object.",
        JsonTokenType.StartArray => "a list.",
        JsonTokenType.String => $"the text {Scanner.Quote(reader.ValueSpan)}.",
        _ => $"{Scanner.Quote(reader.ValueSpan)}.",
    });

    public readonly void Expect(JsonTokenType token, string what)
    {
        if (Token != token)
            throw Expected(what);
    }

    /// <summary>Goes to the next element of a list; false at its end.</summary>
    public bool NextElement() => reader.Read() && Token != JsonTokenType.EndArray;

    /// <summary>Goes to the value of an object's next key, and returns the key; null at the object's end.</summary>
    public string? NextName()
    {
        if (!reader.Read() || Token == JsonTokenType.EndObject)
            return null;
        string name = Decode();
        reader.Read();
        return name;
    }

    /// <summary>The same for an object of known keys, without allocating. Each key has a bit in what was seen.</summary>
    public string? NextKey(string[] keys, ref int seen)
    {
        if (!reader.Read() || Token == JsonTokenType.EndObject)
            return null;
        string? escaped = reader.ValueIsEscaped ? Decode() : null;
        int key = 0;
        while (key < keys.Length && !(escaped is null ? System.Text.Ascii.Equals(reader.ValueSpan, keys[key]) : escaped == keys[key]))
            key++;
        if (key == keys.Length)
            throw Error(Spelling.Unknown("key", Scanner.Quote(reader.ValueSpan)[1..^1], keys));
        if ((seen & (1 << key)) != 0)
            throw Error($"The key '{keys[key]}' is given twice.");
        seen |= 1 << key;
        reader.Read();
        return keys[key];
    }

    /// <summary>Goes to the last token of the current value.</summary>
    public void Skip()
    {
        int depth = reader.CurrentDepth;
        for (bool isOpen = Token is JsonTokenType.StartArray or JsonTokenType.StartObject; isOpen && reader.Read();)
        {
            if (reader.CurrentDepth >= MaxDepth)
                throw Error($"Lists and objects are nested more than {MaxDepth} deep, the most that can be read.");
            isOpen = reader.CurrentDepth > depth;
        }
    }

    /// <summary>Has the parser refuse whatever follows the outermost value.</summary>
    public void End() => reader.Read();

    public readonly decimal Number(string key)
    {
        if (Token != JsonTokenType.Number)
            throw Expected($"a number for '{key}'");
        if (NumberParser.TryParseDigits(reader.ValueSpan, out long whole))
            return whole;
        return NumberParser.Parse(reader.ValueSpan, out decimal value) is { } fault
            ? throw Error($"{Scanner.Quote(reader.ValueSpan)} {fault}.")
            : value;
    }

    public readonly long Whole(string key, long most = long.MaxValue)
    {
        decimal value = Number(key);
        if (value >= 0 && value <= most && decimal.IsInteger(value))
            return (long)value;
        string range = most == long.MaxValue ? "of 0 or more" : $"from 0 to {most}";
        throw Expected($"a whole number {range} for '{key}'");
    }

    public readonly decimal NotNegative(string key) =>
        Number(key) is >= 0 and decimal value ? value : throw Expected($"a number of 0 or more for '{key}'");

    /// <summary>A number of copies, with <see cref="long.MaxValue"/> for no limit.</summary>
    public long Quantity() => Token switch
    {
        JsonTokenType.Number => Whole("quantity"),
        JsonTokenType.String when Decode() == "unlimited" => long.MaxValue,
        _ => throw Expected("a whole number or \"unlimited\" for 'quantity'"),
    };

    /// <summary>The number of a "profit" or a "cost", of which the goal allows one.</summary>
    public readonly decimal Value(string key, Goal goal) => (key, goal) switch
    {
        ("profit", Goal.Minimize) => throw Error("The goal is to minimize, so an item has a 'cost' and no 'profit'."),
        ("cost", Goal.Maximize) => throw Error(
            "The goal is to maximize, so an item has a 'profit' and no 'cost'. For the least cost, add \"goal\": \"minimize\"; "
            + "a cost that is paid from a budget is a 'weight'."),
        _ => Number(key),
    };

    public readonly bool Flag(string key) =>
        Token is JsonTokenType.True or JsonTokenType.False ? Token == JsonTokenType.True : throw Expected($"true or false for '{key}'");

    public string Text(string key) => Token == JsonTokenType.String ? Decode() : throw Expected($"a text in quotes for '{key}'");

    public string? Name() => Token == JsonTokenType.Null ? null : Text("name");

    /// <summary>A name, or a number that stands for one.</summary>
    public JsonLabel Label(string key) => Token switch
    {
        JsonTokenType.String => new(Decode(), 0),
        JsonTokenType.Number => new(null, (int)Whole(key, int.MaxValue)),
        _ => throw Expected($"a name or a number for '{key}'"),
    };

    private string Decode()
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Error($"{Scanner.Quote(reader.ValueSpan)} has an escape that stands for no character.");
        }
    }
}

/// <summary>How a file refers to an item, a knapsack or a group.</summary>
internal readonly record struct JsonLabel(string? Name, int Number)
{
    private string? Composed => Name is null ? null : Accents.Compose(Name);

    public bool Equals(JsonLabel other) => Composed == other.Composed && Number == other.Number;

    public override int GetHashCode() => HashCode.Combine(Composed, Number);

    public override string ToString() => Name is null ? FormattableString.Invariant($"{Number}") : $"'{Name}'";
}
