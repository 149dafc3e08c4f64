using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>Turns grouped tree edges into what a result shows. A block is the lower ends of its edges, and their top, its head.</summary>
internal sealed class BlockLists
{
    private const int Root = -1;
    private const int RootOfABlock = -2;

    private readonly GrowingList<Block> found = new();
    private readonly BitSetStore jointStore = new();

    public void Fill(Blocks blocks, BlockTree tree)
    {
        // The links are needed no more, and each is read before it is overwritten.
        var blockOf = tree.Links;
        Label(tree, blockOf);
        ListMembers(tree, blockOf, blocks);
        ListJoints(tree, blockOf, blocks.Joints.Clear());
    }

    /// <summary>A bridge is a block of one edge. It is sought from the end that is no head, so that no row is read twice.</summary>
    [MethodImpl(Jit.HotLoop)]
    public void ListBridges<TWeight>(Rows<TWeight> rows, Rows<TWeight>? inRows, GrowingList<IndexedEdge<TWeight>> bridges)
    {
        foreach (ref readonly var block in found.AsSpan())
        {
            if (block.TreeEdges > 1)
            {
                continue;
            }

            var (outCount, outArc) = ArcsBetween(rows, block.FirstChild, block.Head);
            var (inCount, inArc) = inRows is null ? default : ArcsBetween(inRows, block.FirstChild, block.Head);
            if (outCount + inCount == 1)
            {
                var (listing, arc) = outCount == 1 ? (rows, outArc) : (inRows!, inArc);
                bridges.Add(new IndexedEdge<TWeight>(block.FirstChild, block.Head, listing.WeightOf(arc), listing.Ids[arc]).AsAdded());
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static (int Count, int Last) ArcsBetween(Rows rows, int source, int target)
    {
        var (count, last) = (0, 0);
        for (int arc = rows.Offsets[source], end = rows.Offsets[source + 1]; arc < end; arc++)
        {
            if (rows.Targets[arc] == target)
            {
                (count, last) = (count + 1, arc);
            }
        }

        return (count, last);
    }

    [MethodImpl(Jit.HotLoop)]
    private void Label(BlockTree tree, int[] blockOf)
    {
        found.Clear();
        for (var number = 0; number < tree.VertexCount; number++)
        {
            var (link, node) = (tree.Links[number], tree.Nodes[number]);
            if (link != number)
            {
                found.Items[blockOf[number] = blockOf[link]].TreeEdges++;
            }
            else if (node.Parent == BlockTree.NoParent)
            {
                blockOf[number] = Root;
            }
            else
            {
                blockOf[number] = found.Count;
                found.Add(new() { Head = tree.Nodes[node.Parent].Vertex, FirstChild = node.Vertex, TreeEdges = 1 });
            }
        }
    }

    /// <summary>Deals the vertices out in index order, and then moves each head to its place.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void ListMembers(BlockTree tree, int[] blockOf, Blocks blocks)
    {
        var total = 0;
        blocks.Starts.Clear().Reserve(found.Count + 1);
        foreach (ref var block in found.AsSpan())
        {
            blocks.Starts.Add(block.End = total);
            total = checked(total + block.TreeEdges + 1);
        }

        blocks.Starts.Add(total);
        Arrays.Ensure(ref blocks.Members, total);
        var members = blocks.Members;
        for (var vertex = 0; vertex < tree.VertexCount; vertex++)
        {
            if (blockOf[tree.NumberOf[vertex]] is >= 0 and var block)
            {
                members[found.Items[block].End++] = vertex;
            }
        }

        foreach (ref readonly var block in found.AsSpan())
        {
            var place = block.End;
            for (; place > block.End - block.TreeEdges && members[place - 1] > block.Head; place--)
            {
                members[place] = members[place - 1];
            }

            members[place] = block.Head;
        }
    }

    /// <summary>A head is in its parent's block too, unless it is a root: that has to head two.</summary>
    [MethodImpl(Jit.HotLoop)]
    private void ListJoints(BlockTree tree, int[] blockOf, GrowingList<int> joints)
    {
        var isJoint = jointStore.Empty(tree.VertexCount);
        foreach (ref readonly var block in found.AsSpan())
        {
            ref var ofHead = ref blockOf[tree.NumberOf[block.Head]];
            if (ofHead == Root)
            {
                ofHead = RootOfABlock;
            }
            else
            {
                isJoint.Add(block.Head);
            }
        }

        joints.Reserve(found.Count);
        for (var word = 0; word < BitSet.WordsFor(tree.VertexCount); word++)
        {
            for (var bits = isJoint.Words[word]; bits != 0; bits &= bits - 1)
            {
                joints.Add((word << 6) + Bits.Lowest(bits));
            }
        }
    }

    private struct Block
    {
        public int Head;
        public int FirstChild;
        public int TreeEdges;

        /// <summary>Where its next member goes.</summary>
        public int End;
    }
}
