using System.Diagnostics.CodeAnalysis;
using LifeTableApi.Domain.Messages;
using LifeTableApi.Problems;

namespace LifeTableApi.Validation;

/// <summary>
/// Collects what is wrong with a request, and has the checks of single fields. A check that returns true has found a
/// value that is there and valid. <see cref="ColumnRules"/> and <see cref="MortalityRules"/> add those of columns.
/// </summary>
/// <param name="parent">The path of the object whose fields are checked; null for the request itself.</param>
internal sealed class Faults(Action<Fault> report, string? parent = null)
{
    /// <summary>For the fields of an object inside this one.</summary>
    public Faults Under(string field) => new(report, PathOf(field));

    /// <summary>For the same fields, with each message wrapped in one that says more, such as its year.</summary>
    public Faults Saying(Func<Text, Message> wrap) =>
        new(fault => report(fault with { Message = wrap(fault.Message) }), parent);

    public void Add(FieldMessage message)
    {
        var path = PathOf(message.Field);
        report(new Fault(path, message with { Field = path }));
    }

    public bool Required<T>(string field, [NotNullWhen(true)] T? value)
    {
        if (value is not null)
            return true;

        var type = Nullable.GetUnderlyingType(typeof(T));
        if (type is { IsEnum: true })
            Add(new FieldMessages.MissingWord(field, Words.All(type)));
        else
            Add(new FieldMessages.Missing(field));
        return false;
    }

    /// <summary>An optional number: one that is left out is no fault.</summary>
    public bool Within(string field, [NotNullWhen(true)] double? value, Bounds bounds)
    {
        if (value is null)
            return false;
        if (bounds.Contain(value.Value))
            return true;

        Add(new FieldMessages.OutOfBounds(field, value, bounds.Rule));
        return false;
    }

    public bool RequiredWithin(string field, [NotNullWhen(true)] double? value, Bounds bounds) =>
        Required(field, value) && Within(field, value, bounds);

    /// <summary>Refuses a value that would be ignored for want of another field.</summary>
    public void OnlyWith(string field, object? value, bool applies, string other)
    {
        if (value is not null && !applies)
            Add(new FieldMessages.NeedsOtherField(field, other));
    }

    /// <summary>Refuses a value that would be ignored unless an option is set.</summary>
    /// <param name="otherValues">Values of that option that would do as well.</param>
    public void OnlyWith(string field, object? value, bool applies, Remedy remedy, params string[] otherValues)
    {
        if (value is null || applies)
            return;

        if (otherValues.Length == 0)
            Add(new FieldMessages.NeedsOption(field, remedy));
        else
            Add(new FieldMessages.NeedsOneOfValues(field, remedy, otherValues));
    }

    public bool ExactlyOne(params (string Name, object? Value)[] choices)
    {
        var given = choices.Where(choice => choice.Value is not null).Select(choice => choice.Name).ToArray();
        if (given.Length == 1)
            return true;

        // The fault is the enclosing object's. A request itself has no path, so one of the choices stands for it.
        var all = Array.ConvertAll(choices, choice => choice.Name);
        var path = parent ?? given.LastOrDefault(all[0]);
        if (given.Length == 0)
            report(new Fault(path, new FieldMessages.NoChoiceGiven(path, all)));
        else
            report(new Fault(path, new FieldMessages.SeveralChoicesGiven(path, given, all)));
        return false;
    }

    private string PathOf(string field) => parent is null ? field : $"{parent}.{field}";
}
