namespace LifeTableApi.Domain.Messages;

/// <summary>
/// Something said to a user. The record's name is the message's name, and its properties are the arguments.
/// A message nested in the class <c>X</c> is worded in <c>X.en.json</c>, <c>X.es.json</c>… beside that class.
/// </summary>
public abstract record Message
{
    public string In(Language language) => new Text(this).In(language);
}
