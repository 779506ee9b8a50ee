using LifeTableApi.Domain.Messages;

namespace LifeTableApi.Validation;

/// <summary>
/// A message about one field of a request. A rule names the field as it sees it, such as lx[3], and
/// <see cref="Faults"/> makes that the whole path, such as initial.lx[3].
/// </summary>
internal abstract record FieldMessage(string Field) : Message;
