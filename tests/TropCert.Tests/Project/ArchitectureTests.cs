using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace TropCert.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Text", "")]
    [InlineData("Core", "Text")]
    [InlineData("Checker", "Core")]
    [InlineData("Notation", "Core Text")]
    [InlineData("Formats", "Core Text")]
    [InlineData("Hints", "Core")]
    [InlineData("Solvers", "Core Hints")]
    [InlineData("Verification", "Core Hints Text")]
    [InlineData("Certification", "Checker Core Solvers Verification")]
    [InlineData("Claims", "Core Notation Solvers Text Verification")]
    [InlineData("Reports", "Core Formats Hints Solvers Text")]
    [InlineData("Fuzzing", "Certification Claims Core Formats Notation Solvers Text Verification")]
    public void Each_assembly_uses_only_what_lies_below_it(string project, string allowed)
    {
        using PEReader file = new(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"TropCert.{project}.dll")));
        MetadataReader metadata = file.GetMetadataReader();
        string[] used =
        [
            .. metadata.AssemblyReferences.Select(handle =>
                metadata.GetString(metadata.GetAssemblyReference(handle).Name)
            ),
        ];
        Assert.Equal(
            allowed,
            string.Join(
                ' ',
                used.Where(name => name.StartsWith("TropCert.", StringComparison.Ordinal))
                    .Select(name => name[9..])
                    .Order()
            )
        );
        Assert.Equal(project == "Verification", used.Contains("Microsoft.Z3"));
    }

    // A workbook stores doubles, which are turned into exact decimals as they are read.
    [Fact]
    public void Only_the_workbook_reader_names_a_floating_point_type() =>
        Assert.Equal(
            ["StoredNumbers.cs"],
            Sources("src")
                .Where(path =>
                    Regex.IsMatch(
                        Regex.Replace(Repository.Read(path), "//.*|\".*\"", ""),
                        @"\b(double|float|Half|Total(Milli)?[sS]econds)\b"
                    )
                )
                .Select(Path.GetFileName)
        );

    private static IEnumerable<string> Sources(string folder) =>
        Repository.Files(folder, "*.cs").Where(path => !path.Contains("/obj/"));
}
