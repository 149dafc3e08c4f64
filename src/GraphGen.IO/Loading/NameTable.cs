using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using GraphGen.IO.Formats;
using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Makes one string of each name, however often the file has it. A string for each cell would be most of all allocation.</summary>
internal sealed class NameTable(NoteList notes) : FieldParser<string>
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;
    private const int MostSlots = 1 << 27;

    /// <summary>Invariant globalization turns normalization off.</summary>
    private static readonly bool CanCompose = Decoding.Compose("u\u0308").Length == 1;

    /// <summary>Unforeseeable, so that no file can be made of names that collide. It has no effect on the graph.</summary>
    private readonly ulong seed = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 8);

    private (int Hash, string? Name)[] slots = new (int, string?)[64];
    private int count;
    private bool hasNotedAccents;

    /// <summary>Keeps the JIT from dropping the loads of <see cref="Warm"/>.</summary>
    public int Touched { get; private set; }

    public override string Parse(in Field field)
    {
        if (field.IsBareNumber)
        {
            return field.ToString();
        }

        var bytes = field.Bytes;
        var hash = HashOf(bytes);
        var at = hash & (slots.Length - 1);
        for (; slots[at].Name is { } known; at = (at + 1) & (slots.Length - 1))
        {
            if (slots[at].Hash == hash && Spells(bytes, known))
            {
                return known;
            }
        }

        var name = Decode(field);
        if (count < MostSlots / 2 && Spells(bytes, name))
        {
            slots[at] = (hash, name);
            if (++count > slots.Length / 2)
            {
                Grow();
            }
        }

        return name;
    }

    /// <summary>Loads the slots of names that are about to be parsed, and then their strings, so that the cache misses overlap.</summary>
    public void Warm(ReadOnlySpan<int> hashes)
    {
        var (table, touched) = (slots, 0);
        foreach (var hash in hashes)
        {
            touched ^= table[hash & (table.Length - 1)].Hash;
        }

        foreach (var hash in hashes)
        {
            var home = hash & (table.Length - 1);
            touched ^= table[table[home].Hash == hash ? home : (home + 1) & (table.Length - 1)].Name?.Length ?? 0;
        }

        Touched = touched;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HashOf(ReadOnlySpan<byte> name)
    {
        var (hash, last) = (seed ^ (ulong)name.Length, 0UL);
        if (name.Length < sizeof(ulong))
        {
            foreach (var b in name)
            {
                last = (last << 8) | b;
            }
        }
        else
        {
            last = BinaryPrimitives.ReadUInt64LittleEndian(name.Slice(name.Length - sizeof(ulong)));
            for (; name.Length > sizeof(ulong); name = name.Slice(sizeof(ulong)))
            {
                hash = Mix(Mix(hash ^ BinaryPrimitives.ReadUInt64LittleEndian(name)));
            }
        }

        return unchecked((int)Mix(Mix(hash ^ last)));
    }

    private static ulong Mix(ulong bits)
    {
        var product = unchecked(bits * GoldenRatio);
        return product ^ (product >> 32);
    }

    private static bool Spells(ReadOnlySpan<byte> bytes, string name)
    {
#if NET
        const int LongestOnStack = 256;
        if (bytes.Length == name.Length)
        {
            return Ascii.Equals(bytes, name);
        }

        var spelled = bytes.Length <= LongestOnStack ? stackalloc byte[bytes.Length] : new byte[bytes.Length];
        return Encoding.UTF8.TryGetBytes(name, spelled, out var length) && bytes.SequenceEqual(spelled[..length]);
#else
        var same = 0;
        while (same < bytes.Length && same < name.Length && bytes[same] < 0x80 && bytes[same] == name[same])
        {
            same++;
        }

        return (same == bytes.Length && same == name.Length) || bytes.SequenceEqual(Encoding.UTF8.GetBytes(name));
#endif
    }

    private string Decode(in Field field)
    {
        var name = Decoding.Compose(field.ToString());
        if (!CanCompose && !hasNotedAccents && name.Length != field.Bytes.Length && name.Any(c => c is >= '\u0300' and <= '\u036F'))
        {
            hasNotedAccents = true;
            notes.Add(
                $"{field.Quoted} has its accents apart, and invariant globalization cannot compose them. " +
                "If the file also has the name with composed letters, that is another vertex.");
        }

        return name;
    }

    private void Grow()
    {
        var old = slots;
        slots = new (int, string?)[old.Length * 2];
        foreach (var slot in old)
        {
            if (slot.Name is not null)
            {
                var at = slot.Hash & (slots.Length - 1);
                while (slots[at].Name is not null)
                {
                    at = (at + 1) & (slots.Length - 1);
                }

                slots[at] = slot;
            }
        }
    }
}
