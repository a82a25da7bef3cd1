namespace TropCert.Tests;

/// <summary>
/// With TROPCERT_STANDALONE set, every test of a command runs that program. This one shows that it is alone.
/// </summary>
public class StandaloneTests : SandboxTests
{
    [Standalone]
    public void One_file_certifies_and_loads_no_part_of_an_installed_runtime()
    {
        const string Script = """
            ! command -v dotnet || exit 9
            mkdir alone && cp "$(command -v tropcert)" alone/
            coproc { exec env -i alone/tropcert certify - --json; }
            echo '{"problem": "location", "points": [[0], [3]]}' >&${COPROC[1]}
            head -1 <&${COPROC[0]}
            cat /proc/$COPROC_PID/maps
            exit  # Otherwise cat would replace the shell, and that would close the program's input.
            """;
        string output = Box.Run(Script).Exits(0).Output;
        Assert.Contains("\"verdict\":\"certified\"", output);
        Assert.Contains("/alone/tropcert", output);
        Assert.Contains("libz3", output);
        Assert.DoesNotMatch(@"dotnet|libcoreclr|libhostfxr|\.dll", output);
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class StandaloneAttribute : FactAttribute
    {
        public StandaloneAttribute() =>
            Skip = Repository.TestsStandalone ? null : "run eng/publish, and set TROPCERT_STANDALONE";
    }
}
