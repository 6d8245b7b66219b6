using HotNu.Input;
using HotNu.Results;

namespace HotNu.Plots;

/// <summary>How keys and results are written in a figure. Any other name is shown as it is, with no markup.</summary>
internal static class Notation
{
    public static readonly string[] Flavours = ["e", "μ", "τ"];

    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["dM"] = "ΔM",
        ["M1"] = "M_{1}",
        ["M2"] = "M_{2}",
        ["M3"] = "M_{3}",
        ["dM3"] = "M_{3} − M",
        ["phi1"] = "φ_{1}",
        ["phi2"] = "φ_{2}",
        ["delta"] = "δ",
        ["dm21_sq"] = "Δm_{21}^{2}",
        ["dm3l_sq"] = "Δm_{3l}^{2}",
        ["m_lightest"] = "m_{lightest}",
        ["T_max"] = "T_{max}",
        ["T_min"] = "T_{min}",
        ["k_min"] = "k_{min}",
        ["k"] = "k / T",
        ["U2"] = "U²",
        ["U2_e"] = "U_{e}^{2}",
        ["U2_mu"] = "U_{μ}^{2}",
        ["U2_tau"] = "U_{τ}^{2}",
        ["share_e"] = "U_{e}^{2} / U²",
        ["share_mu"] = "U_{μ}^{2} / U²",
        ["share_tau"] = "U_{τ}^{2} / U²",
        ["Y_B"] = "Y_{B}",
        ["Y_B_error"] = "numerical error of Y_{B}",
        ["Y_B_theory"] = "theory error of Y_{B}",
        ["Y_B_today"] = "Y_{B} today",
        ["largest_Y_B"] = "largest Y_{B}",
        ["eta_B"] = "η_{B}",
        ["Y_e"] = "Y_{e}",
        ["Y_mu"] = "Y_{μ}",
        ["Y_tau"] = "Y_{τ}",
        ["Y_R"] = "Y_{R}",
        ["Y_L_error"] = "numerical error of Σ |Y_{a}|",
        ["lifetime_1"] = "τ_{1}",
        ["lifetime_2"] = "τ_{2}",
        ["lifetime_3"] = "τ_{3}",
        ["dM_physical"] = "physical ΔM",
        ["R_ll"] = "R_{ll}",
        ["m_bb"] = "m_{ββ}",
        ["BR_mu_e_gamma"] = "BR(μ → eγ)",
    };

    /// <summary>Of the columns that are no keys.</summary>
    private static readonly Dictionary<string, string> Units = new()
    {
        [Evolution.Temperature] = "GeV",
        ["dM_physical"] = "GeV",
        ["m_bb"] = "eV",
        ["lifetime_1"] = "s",
        ["lifetime_2"] = "s",
        ["lifetime_3"] = "s",
    };

    public static string Symbol(string name)
    {
        Key? key = Keys.Find(name);
        name = key?.Name ?? name;
        if (Symbols.TryGetValue(name, out string? symbol))
        {
            return symbol;
        }

        return (key, name) switch
        {
            (null, _) => MatrixElement.Named(name)?.Label ?? Markup.Plain(name),
            (_, ['r', 'e', '_', 'z', .. string index]) => Indexed("Re z", index),
            (_, ['i', 'm', '_', 'z', .. string index]) when key is NumberKey => Indexed("Im z", index),
            (_, ['t', 'h', 'e', 't', 'a', .. string index]) => Indexed("θ", index),
            (_, ['t', 'a', 'r', 'g', 'e', 't', '_', .. string mixing]) => "target " + Symbol(mixing),
            _ => name,
        };
    }

    /// <summary>For an axis: "M / GeV".</summary>
    public static string Title(Column column) => Symbol(column.Name) + Unit(column, before: " / ");

    /// <summary>For a legend: "M = 2 GeV".</summary>
    public static string Setting(Column column, int row, int digits = 4)
    {
        string value = Value(column, row, digits);
        if (column.HoldsCaptions)
        {
            return value;
        }

        if (column.Key == Keys.Ordering)
        {
            return $"{value} ordering";
        }

        return $"{Symbol(column.Name)} = {value}" + (double.IsNaN(column[row]) ? "" : Unit(column, before: " "));
    }

    /// <summary>Numbers of our own columns are rounded. A label such as 007 is the user's, and stays.</summary>
    public static string Value(Column column, int row, int digits = 4)
    {
        string text = column.Text(row);
        if (column.HoldsCaptions)
        {
            return text;
        }

        if (text.Length == 0)
        {
            return column.Key is null ? "none" : column.Key.Default ?? "not given";
        }

        bool isOurs = column.Key is not null || Symbols.ContainsKey(column.Name) || Units.ContainsKey(column.Name);
        bool isNumber = !double.IsNaN(column[row]) && !column.HoldsWord(row);
        return isOurs && isNumber ? Markup.Number(column[row], digits) : Markup.Plain(text);
    }

    private static string Indexed(string symbol, string index) => index.Length == 0 ? symbol : $"{symbol}_{{{index}}}";

    private static string Unit(Column column, string before)
    {
        string unit = (column.Key as NumberKey)?.Unit ?? Units.GetValueOrDefault(column.Name, "");
        return unit is "" or "radians" ? "" : before + unit.Replace("^2", "²", StringComparison.Ordinal);
    }
}
