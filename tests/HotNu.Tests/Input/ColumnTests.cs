using HotNu.Tests.Cli;

namespace HotNu.Tests.Input;

/// <summary>Tables in the shapes that other programs write.</summary>
public class ColumnTests : CommandScratch
{
    private static readonly string Rest = PWithout("M", "dM");

    [Theory]
    [InlineData("appended-wider.csv", "ordering=normal", YieldOfP, 2.2141e-9, 4.8705e-10)]
    [InlineData("units.ecsv", "ordering=normal re_z=0.785 im_z=2 phi1=0.5 delta=1", YieldOfP)]
    [InlineData("comment-names-keys.csv", "M=1 ordering=normal re_z=0.785 phi1=0.5 delta=1", YieldOfP)]
    [InlineData("cobaya-chain.txt", "ordering=normal", YieldOfP)]
    [InlineData("r-missing.csv", "ordering=normal", YieldOfP)]
    [InlineData("imz-or-u2.csv", "ordering=normal", YieldOfP, -2.6830e-9)]
    [InlineData("minus-inf.csv", "ordering=normal", YieldOfP, YieldOfP)]
    [InlineData(
        "multinest-no-header.txt",
        "ordering=normal --columns w,chi2,M,dM,re_z,im_z,phi1,delta",
        YieldOfP,
        YieldOfP
    )]
    public void SamplesGiveTheirYields(string file, string arguments, params double[] yields)
    {
        double[] found = Scan(Sample(file), arguments).Succeeded().Values("Y_B");
        Assert.Equal(yields.Length, found.Length);
        Assert.All(yields.Zip(found), pair => Expect.Close(pair.First, pair.Second, 2e-3));
    }

    [Theory]
    [InlineData("mathematica.csv", "", "dM", "1e-7", "1e-6", "1e-6", "1e-6")]
    [InlineData("mathematica.csv", "", "re_z", "0.785", "0.785", "0.7853981633974483", "0.785")]
    [InlineData(
        "mathematica-complex.csv",
        "",
        "h_1e",
        "3.5e-7+5.3e-7i",
        "3.5e-7+5.3e-7i",
        "3.5e-7+5.3e-7i",
        "3.5e-7+5.3e-7i"
    )]
    [InlineData("numpy-complex.txt", "", "M", "1", "2")]
    [InlineData("hash-label.csv", "", "name", "#1", "b")]
    [InlineData("minus-inf.csv", "ordering=normal", "logL", "-inf", "-3.5")]
    [InlineData("units-in-header.csv", "ordering=normal", "M", "0.05")]
    [InlineData("units-in-header.csv", "ordering=normal", "dM", "1e-9")]
    [InlineData("ids.csv", "dM=1e-7 ordering=normal re_z=1 im_z=2 phi1=1 delta=1", "label", "007", "1e3")]
    [InlineData(
        "gambit-names.csv",
        "ordering=NO --rename ReOm12=re_z,ImOm12=im_z,alpha1=phi1,deltaCP=delta",
        "M2",
        "1.000001"
    )]
    public void SamplesGiveTheirCells(string file, string arguments, string column, params string[] cells) =>
        Assert.Equal(cells, Scan(Sample(file), arguments).Succeeded().Cells(column));

    /// <summary>Each says M = 0.5 GeV and dM = 1e-7 GeV.</summary>
    [Theory]
    [InlineData("M [MeV],dM (keV)\n500,0.1")]
    [InlineData("M/MeV;dM in eV\n500;100,0")]
    [InlineData("M_MeV\tdM.keV.\n500\t0.1")]
    [InlineData("# M [MeV] dM [1e-9 GeV]\n500 100")]
    [InlineData("$M$ [GeV],ΔM / keV\n1/2,0.1")]
    [InlineData("M,log10(dM/eV)\n0.5,2")]
    [InlineData("M,log10_dM\n0.5,-7")]
    [InlineData("M,dM,log10_dM,M_MeV\n0.5,1e-7,-3,7")]
    [InlineData("M [MeV],dM\n0.5 GeV,100 eV")]
    [InlineData("M,dM\nMeV,keV\n500,0.1")]
    [InlineData("n,M,dM\ncounts,[MeV],-\n1,500,1e-7")]
    [InlineData(" M   dM\nMeV  keV\n---  ---\n500  0.1")]
    [InlineData("| M | dM |\n|---|---|\n| 0.5 | 1e-7 |")]
    [InlineData("# M dM\n# MeV keV\n500 0.1")]
    [InlineData("# units: MeV, keV\nM,dM\n500,0.1")]
    [InlineData("# M in MeV, dM in keV\nM,dM\n500,0.1")]
    [InlineData("M,dM\n# Units: M=MeV; dM=keV\n500,0.1")]
    [InlineData("# Column 1: M [MeV]\n# Column 2: dM [keV]\n# M dM\n500 0.1")]
    [InlineData(
        "# %ECSV 1.0\n# ---\n# datatype:\n# - name: M\n#   unit: MeV\n"
            + "# - {name: dM,\n#   unit: keV}\n# - {name: s}\nM dM s\n500 0.1 \"\""
    )]
    [InlineData("# M dM\n0.5,1e-7")]
    [InlineData("# M dM\n# at fixed M\n0.5 1e-7 # a remark\n# the end")]
    [InlineData("% M dM\n% by Octave\n0.5 1e-7")]
    [InlineData("M,dM\n#2,1e-7\n// old\n0.5,1e-7")]
    [InlineData("# dM,M\nM,dM\n# dM,M\n0.5,1e-7")]
    [InlineData("\"M\" \"dM\" \"T_max\"\n\"1\" 0.5 1e-07 NA")]
    [InlineData("M,dM,note\n(0.5,0),(1e-7,0),\"two\nlines\"")]
    public void UnitsHeadersAndCommentsAreToldApart(string text)
    {
        Ran ran = Scan(Write("in.txt", text), Rest + " tolerance=0.1").Succeeded();
        Assert.Equal((0.5, 1e-7), (Assert.Single(ran.Values("M")), Assert.Single(ran.Values("dM"))));
    }

    [Theory]
    [InlineData("M,dM\n1,1e-7\ndM,M\n1e-7,2\nM,dM\n3,1e-7")]
    [InlineData("# M dM\n1 1e-7\n# dM M\n1e-7 2\n# now M and dM vary\n1e-7 3")]
    [InlineData("M,dM\n1,1e-7\n\uFEFFM [MeV];x;dM\n2000;a;1e-7\nM,dM\n3,1e-7")]
    [InlineData("M,dM\nMeV,GeV\n1000,1e-7\nM,dM\n2000,1e-7\nM,dM\nGeV,GeV\n3,1e-7")]
    [InlineData("id,M,dM\n#1,1,1e-7\n# 7,7,1e-7\n#b,2,1e-7\n#N/A,3,1e-7")]
    public void AHeaderMayChange(string text) =>
        Assert.Equal([1, 2, 3], Scan(Write("in.txt", text), Rest + " tolerance=0.1").Succeeded().Values("M"));

    [Theory]
    [InlineData("M [deg],dM\n1,1e-7", "", "deg")]
    [InlineData("M,dM\nkg,GeV\n1,1e-7", "", "kg")]
    [InlineData("M [mev],dM\n1,1e-7", "", "MeV or meV")]
    [InlineData("M [GeV],dM\nMeV,GeV\n1,1e-7", "", "one unit")]
    [InlineData("M dM x\nMeV keV\n1 1e-7 1", "", "2 units for 3 columns")]
    [InlineData("M,dM,T_mx\n1,1e-7,1e7", "", "--rename T_mx=T_mx")]
    [InlineData("1 1e-7\n", "", "--columns")]
    [InlineData("0.3 1 1e-7\n", "--columns M,dM", "2 names, but the rows have 3")]
    [InlineData("M,dM\n1,1e-7", "--rename x=y", "no column 'x'")]
    public void WhatCannotBeReadSafelyIsRefused(string text, string options, string reason) =>
        Scan(Write("in.txt", text), $"{Rest} {options}").Refused(reason);

    [Theory]
    [InlineData("M,dM,T_mx\n1,1e-7,5", "--rename T_mx=T_mx", "pass through: T_mx")]
    [InlineData("M,dM,T_mx\n1,1e-7,5", "T_max=1e7", "pass through: T_mx")]
    [InlineData("M,dM,target_U2,m_bb\n1,1e-7,1e-7,2", "", "pass through: target_U2, m_bb")]
    [InlineData("M,dM,Y_B\n1,1e-7,5", "", "computed again: Y_B")]
    [InlineData("M,dM,phi1\n1,1e-7,5", "", "take the place of these columns: phi1")]
    [InlineData("M,dM,s12sq\n1,1e-7,0.3", "", "theta12")]
    [InlineData("M,dM\n1,1e-7\n#2,1e-7", "", "Line 3 looks like a row")]
    [InlineData("2,1e-7\nM,dM\n1,1e-7", "", "Line 1 stands above the header")]
    [InlineData("# all masses in MeV\nM,dM\n1,1e-7", "", "mentions MeV")]
    [InlineData("M,dM,T_max\n1,1e-7,nan", "", "leaves the key unset")]
    [InlineData("mass [MeV],dM\n500,1e-7", "--rename mass=M", "M from MeV")]
    [InlineData("a [MeV],b\n500,1e-7", "--columns M,dM", "M from MeV")]
    public void WhatIsNotReadAsItStandsIsNamed(string text, string options, string notice) =>
        Scan(Write("in.txt", text), $"{Rest} tolerance=0.1 {options}").Succeeded().Says(notice);

    [Theory]
    [InlineData("flavour-mixings.csv", "U2_e = 1e-8, which disagrees")]
    [InlineData("imz-and-u2.csv", "U2 = 1e-7, which disagrees")]
    [InlineData("light-mass-column.csv", "re_z = 0.785 is for two states", "m_lightest")]
    [InlineData("gambit-names.csv", "'ReOm12'", "re_z", "--rename")]
    public void SamplesGetTheirMessages(string file, params string[] words) =>
        Scan(Sample(file), "ordering=normal").Says(words);

    [Fact]
    public void AnOutputIsReadBackInSilence()
    {
        Ran first = Scan(Sample("imz-or-u2.csv"), "ordering=normal observables=true");
        Ran again = Scan(Write("first.csv", first.Output)).DoesNotSay("notice");
        Assert.Equal(first.Header, again.Header);
        Assert.All(first.Values("Y_B").Zip(again.Values("Y_B")), pair => Expect.Close(pair.First, pair.Second, 1e-9));
    }

    [Fact]
    public void ForeignNumbersStayAsTheyAreAndFormulasDoNot()
    {
        string[] cells =
        [
            "-inf",
            "-Infinity",
            "-nan",
            "-1.*^-7",
            "-0.139-308",
            "-1,5",
            "--",
            "-1e999",
            "-1+cmd|x",
            "-SQRT(4)",
        ];
        string table = "x;M\n" + string.Concat(cells.Select(cell => $"{cell};1\n"));
        Assert.Equal(
            [.. cells[..^2], "'-1+cmd|x", "'-SQRT(4)"],
            Scan(Write("in.csv", table), PWithout("M") + " tolerance=0.1").Cells("x")
        );
    }

    [Fact]
    public void RowsAskForTheirOwnResults()
    {
        Ran ran = Scan(Write("in.csv", "M,theory_error\n1,\n1,TRUE\n"), PWithout("M"));
        Assert.Equal([true, false], ran.Cells("Y_B_theory").Select(string.IsNullOrEmpty));
    }
}
