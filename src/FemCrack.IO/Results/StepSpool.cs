using FemCrack.IO.Output;

namespace FemCrack.IO.Results;

/// <summary>
/// The spool file of results.h5. The latest step waits outside it for the next, as the last step's field may be replaced.
/// </summary>
internal sealed class StepSpool(OutputFolder folder) : IDisposable
{
    private const string Name = "results.h5";

    private DraftFile? spool;

    /// <summary>Appends the latest step's arrays to the spool.</summary>
    public Action<Stream>? Latest { get; set; }

    /// <summary>After this the latest step can no longer be replaced.</summary>
    public void KeepLatest()
    {
        if (Latest is { } write)
        {
            Latest = null;
            (spool ??= folder.Begin(Name)).Write(write);
        }
    }

    /// <summary>Writes the file, unless there is no step.</summary>
    /// <param name="write">Takes the file and the spool.</param>
    public void Finish(Action<Stream, Stream> write)
    {
        KeepLatest();
        spool?.Write(source => folder.Write(Name, stream => write(stream, source)));
    }

    public void Dispose() => spool?.Dispose();
}
