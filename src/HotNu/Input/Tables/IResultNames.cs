namespace HotNu.Input;

/// <summary>What a table's reader must know of the columns that a study writes itself.</summary>
internal interface IResultNames
{
    /// <summary>Whether any result can have this name.</summary>
    bool Contains(string name);

    /// <summary>Whether the results of this card have it.</summary>
    bool IsWrittenFor(Card shape, string name);

    /// <summary>Whether a header is that of one of our outputs.</summary>
    bool AreAllIn(string[] header);

    /// <summary>The mixing of this name as a function of the model, if it is one.</summary>
    Func<Model.SterileModel, double>? Mixing(string name);
}
