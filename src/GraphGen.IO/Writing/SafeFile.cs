namespace GraphGen.IO.Writing;

/// <summary>Writes beside a file, and takes its place only once all is written.</summary>
internal static class SafeFile
{
    public static void Write(string path, Action<Stream> write)
    {
        var target = new FileInfo(path);
#if NET
        target = target.LinkTarget is null ? target : new(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
#endif
        if (Directory.Exists(target.FullName) || target.Directory is not { Exists: true } folder)
        {
            throw new IOException($"Cannot write '{path}': it is a folder, or its folder does not exist.");
        }

        // Devices and pipes look empty, and must not be replaced. A file that is empty has nothing to lose.
        if (target is { Exists: true, Length: 0 })
        {
            using var direct = new FileStream(path, FileMode.Open, FileAccess.Write);
            write(direct);
            return;
        }

        var draft = Path.Combine(folder.FullName, $".graphgen-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
#if NET
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(file.SafeFileHandle, target.UnixFileMode);
                }
#endif
                write(file);
                file.Flush(flushToDisk: true);
            }

            if (target.Exists)
            {
                File.Replace(draft, target.FullName, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, target.FullName);
            }
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
