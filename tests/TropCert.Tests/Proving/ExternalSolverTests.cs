namespace TropCert.Tests;

public class ExternalSolverTests : SandboxTests
{
    [Theory]
    [InlineData("exit 7", "status 7")]
    [InlineData("no-such-solver", "status 127")]
    [InlineData("echo nonsense", "nonsense")]
    [InlineData("yes unsat", "more replies")]
    [InlineData("grep check-sat | sed s/.*/unsat/", "control queries")]
    [InlineData("cat > /dev/null; echo unsat", "1 reply")]
    [InlineData("cat /dev/zero", "characters")]
    public void A_solver_that_misbehaves_leaves_the_answer_undecided(string command, string cause)
    {
        Outcome outcome = Certifier.Certify(Samples.PaperExample(null), new ProofOptions { SolverCommand = command });
        Assert.Equal(Verdict.Undecided, outcome.Verdict);
        Assert.All(outcome.Checks.Where(check => check.By != "checker"), check => Assert.Contains(cause, check.Detail));
    }

    [Fact]
    public void A_solver_that_hangs_times_out() =>
        Assert.Contains("timed out", Box.Run("tropcert certify specs/examples/equality.json --solver 'sleep 600' --timeout 200ms").Exits(3).Output);

    [Fact]
    public void Without_Z3_certify_says_how_to_get_it_and_solve_still_works()
    {
        string withoutZ3 = "TROPCERT_LIBZ3=/nowhere DOTNET_ROOT=$(dirname $(realpath $(command -v dotnet))) PATH=${PATH%%:*} tropcert";
        Assert.Contains("apt-get install libz3-4", Box.Run($"{withoutZ3} certify specs/examples/equality.json").Exits(3).Errors);
        Box.Run($"{withoutZ3} prove specs/paper/theorem4.claims").Exits(3);
        Box.Run($"{withoutZ3} fuzz --count 5").Exits(3);
        Assert.Contains("Z3 was not asked", Box.Run($"{withoutZ3} solve specs/examples/equality.json").Exits(0).Output);
    }

    [Needs("z3")]
    public void The_z3_program_takes_the_place_of_a_missing_library() =>
        Assert.Contains("(program)", Box.Run("TROPCERT_LIBZ3=/nowhere tropcert certify specs/examples/equality.json").Exits(0).Output);

    [Needs("cvc5")]
    public void Another_solver_certifies_and_refutes()
    {
        Box.Run("tropcert certify specs/examples/kinds.jsonl --solver cvc5 --encoding guided").Exits(0);
        Assert.Contains("A = [", Box.Run("tropcert prove specs/claims/gap.claims --solver cvc5 --up-to 2").Exits(1).Output);
    }

    [Needs("z3")]
    public void Exported_scripts_pass_z3() => ScriptsPass("z3");

    [Needs("cvc5")]
    public void Exported_scripts_pass_cvc5() => ScriptsPass("cvc5");

    private void ScriptsPass(string program)
    {
        using StringWriter script = new();
        Samples.Problems(4).ForAll(25, problem =>
        {
            SmtVerifier.WriteScript(script, problem, Solver.Solve(problem), ProofEncoding.Direct);
            SmtVerifier.WriteScript(script, problem, Solver.Solve(problem), ProofEncoding.Guided);
        });
        Box.Write("all.smt2", script.ToString().Replace("(exit)", ""));
        string[] replies = Box.Run($"{program} all.smt2").Exits(0).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(Enumerable.Repeat("unsat", script.ToString().Split("Expected: unsat").Length - 1), replies);

        using StringWriter wrong = new();
        SmtVerifier.WriteScript(wrong, Samples.PaperExample(null), Answer.Solved(5, [3, 9]), ProofEncoding.Direct);
        Box.Write("wrong.smt2", wrong.ToString().Replace("(set-info :status unsat)", ""));
        Assert.Equal("unsat\nunsat\nunsat\nsat\n", Box.Run($"{program} wrong.smt2").Output);
    }
}
