using System.Numerics;
using CsCheck;
using HotNu.Model;
using MathNet.Numerics.LinearAlgebra;

namespace HotNu.Tests.Physics;

public class ModelTests
{
    [Fact]
    public void BenchmarkCouplingsAreThoseOfThePaper()
    {
        SterileModel model = ModelReader.Read(ReferenceFile.Named('A'));
        Complex[] printed =
        [
            new(3.522, 5.341),
            new(0.675, 1.090),
            new(0.682, -1.210),
            new(-5.367, 3.543),
            new(-1.104, 0.670),
            new(1.227, 0.696),
        ];
        Assert.All(printed, (h, i) => Assert.InRange((1e7 * model.Coupling(i / 3, i % 3) - h).Magnitude, 0, 0.002));
    }

    [Fact]
    public void SeesawGivesTheLightMassesBack() =>
        Assert.All(
            [.. Models.Random(ModelKind.TwoStates, 20), .. Models.Random(ModelKind.ThreeStates, 20)],
            (Card card) =>
            {
                SterileModel model = ModelReader.Read(card);
                Matrix<Complex> dirac = CreateMatrix.Dense(model.States, 3, (i, a) =>
                    model.Coupling(i, a) * SterileModel.Vev / Math.Sqrt(2 * model.Mass(i))
                );
                double[] expected = ModelReader
                    .Oscillations(card)
                    .LightMasses(model.States == 3 ? card.Number(Keys.MLightest) : 0);
                Assert.All(expected.OrderDescending().Zip((dirac.Transpose() * dirac).Svd().S), pair =>
                    Expect.Close(pair.First, pair.Second.Real, 1e-7, expected.Max())
                );
            }
        );

    [Fact]
    public void MixingAsAnInputGivesThatMixing() =>
        Gen.Select(Gen.Double[-9, -4], Gen.Double[0, 3], Gen.Double[-0.5, 0.5], Gen.Bool)
            .Sample(
                (exponent, reZ, splitting, negative) =>
                {
                    Card card = ReferenceFile
                        .Named('C')
                        .With("re_z", reZ)
                        .With("dM", splitting)
                        .With("U2", Math.Pow(10, exponent))
                        .With("im_z_sign", negative ? -1 : 1);
                    Expect.Close(Math.Pow(10, exponent), ModelReader.Read(card).TotalMixing, 1e-10);
                },
                seed: "0000000000aa",
                threads: 1
            );

    [Fact]
    public void TypedMassesKeepATinySplitting() =>
        Expect.Close(
            2e-13,
            ModelReader
                .Read(ReferenceFile.Named('C').With(Card.Parse("M1=1", "M2=1.0000000000001")))
                .Masses.SquareDifference(1, 0),
            1e-10
        );
}
