using System.Runtime.CompilerServices;
using FemCrack.IO.Cases;
using FemCrack.IO.Output;
using FemCrack.IO.Toml;

namespace FemCrack.IO.Jobs;

/// <summary>One run of a job: its case, its warnings and its output folder.</summary>
internal sealed class JobRun(string command, IReadOnlyList<string> paths, OptionList given, JobOptions options) : IDisposable
{
    private readonly List<string> warnings = [];
    private readonly List<string> notes = [];
    private readonly List<string> caseSources = [];
    private CaseFile? caseFile;

    public JobOptions Options => options;

    /// <summary>The job's own options.</summary>
    public OptionList Given => given;

    public RunOptions RunOptions { get; } = options.ToRunOptions();

    /// <summary>With the models of each plugin.</summary>
    public Catalogue Catalogue { get; } = options.LoadModels();

    /// <summary>Whether a spare core should compile the report's code ahead of its use. The native build has nothing to compile.</summary>
    public bool WarmsUpReport => options.Out is not null && RunOptions.Threads > 1 && RuntimeFeature.IsDynamicCodeCompiled;

    public bool HasOverrides => options.Set.Count > 0;

    /// <summary>Every warning so far, for the JSON and the report.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Null until it is opened, and where no files are wanted.</summary>
    public OutputFolder? Folder { get; private set; }

    /// <summary>The command that repeats this run.</summary>
    public string CommandLine => options.CommandLine ?? ShellWords.Line([command, .. paths, .. given.Words, .. Common.Words]);

    private OptionList Common => [("--set", options.Set), ("--plugin", options.Plugins)];

    /// <summary>Reads a case with the overrides. Later refusals that name a key get its file and line.</summary>
    public CaseFile LoadCase(string path, bool withGrowth = true, Action<TomlSection>? prepare = null)
    {
        caseFile = CaseFile.Load(path, options.Set, withGrowth, Catalogue, prepare);
        caseSources.AddRange(caseFile.Sources);
        Warn(caseFile.Warnings);
        return caseFile;
    }

    /// <summary>The case that was built in C#, or else the one in the job's file.</summary>
    public CaseFile OwnCase(Case? built, bool withGrowth = true) =>
        built is null ? LoadCase(paths[0], withGrowth)
        : HasOverrides ? throw new InputException("Set overrides a case file, and there is none. Change the Case itself.", "--set")
        : CaseFile.Of(built);

    /// <summary>Null where no files are wanted. It is closed when the job ends.</summary>
    /// <remarks>Load the case first, so that the files which it names are known as inputs.</remarks>
    public OutputFolder? OpenOutput(params string[] otherInputs)
    {
        var inputs = paths.Concat(given.Words).Concat(options.Plugins).Concat(caseSources).Concat(otherInputs);
        return Folder ??= options.Out is { } path ? new OutputFolder(path, command, Warn) { Inputs = new InputFiles(inputs) } : null;
    }

    /// <summary>The same words count once.</summary>
    public void Warn(string warning)
    {
        lock (warnings)
        {
            if (!warnings.Contains(warning))
            {
                warnings.Add(warning);
                options.OnWarning?.Invoke(warning);
            }
        }
    }

    public void Warn(IEnumerable<string> several) => several.ToList().ForEach(Warn);

    public void Note(string note)
    {
        notes.Add(note);
        options.OnNote?.Invoke(note);
    }

    /// <param name="fraction">From 0 to 1; null where the end is not known.</param>
    public void Progress(double? fraction, string label) => options.OnProgress?.Invoke(fraction, label);

    /// <summary>After a run was cut short, says where the files that it did finish are.</summary>
    public void NoteFinishedFiles()
    {
        if (Folder is { HasFiles: true })
        {
            Note($"What was finished is in {Folder.Location}.");
        }
    }

    public InputException Locate(InputException error) => caseFile?.Locate(error) ?? error;

    public void Dispose() => Folder?.Dispose();
}
