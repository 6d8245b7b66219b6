using System.Runtime.ExceptionServices;

namespace HotNu.Studies;

/// <summary>
/// Works on several threads, and hands over the results in input order with flat memory. The threads are our own,
/// so that none is left running when a call returns to a host that may fork.
/// </summary>
internal static class InOrder
{
    /// <summary>How far each thread may run ahead of a slow item.</summary>
    private const int Lead = 256;

    /// <summary>Results are consumed one at a time. The first failure stops all, and is thrown here.</summary>
    public static void Run<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, TResult> work,
        Action<TResult> consume,
        int threads,
        CancellationToken cancellation
    )
    {
        using IEnumerator<TItem> source = items.GetEnumerator();
        object gate = new();
        Dictionary<long, TResult> finished = [];
        long taken = 0;
        long consumed = 0;
        ExceptionDispatchInfo? failure = null;

        bool Take(out long index, out TItem item)
        {
            lock (gate)
            {
                while (failure is null && taken - consumed >= (long)Lead * threads)
                {
                    Monitor.Wait(gate);
                }

                cancellation.ThrowIfCancellationRequested();
                bool any = failure is null && source.MoveNext();
                (index, item) = any ? (taken++, source.Current) : (0, default!);
                return any;
            }
        }

        void Work()
        {
            try
            {
                while (Take(out long index, out TItem item))
                {
                    TResult result = work(item);
                    lock (gate)
                    {
                        finished[index] = result;
                        for (; failure is null && finished.Remove(consumed, out TResult? next); consumed++)
                        {
                            consume(next);
                        }

                        Monitor.PulseAll(gate);
                    }
                }
            }
            catch (Exception e)
            {
                lock (gate)
                {
                    failure ??= ExceptionDispatchInfo.Capture(e);
                    Monitor.PulseAll(gate);
                }
            }
        }

        Thread[] helpers = [.. Enumerable.Range(1, threads - 1).Select(_ => new Thread(Work))];
        Array.ForEach(helpers, helper => helper.Start());
        Work();
        Array.ForEach(helpers, helper => helper.Join());
        failure?.Throw();
    }

    public static List<TResult> Map<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, TResult> work,
        CancellationToken cancellation
    )
    {
        List<TResult> results = [];
        Run(items, work, results.Add, Environment.ProcessorCount, cancellation);
        return results;
    }
}
