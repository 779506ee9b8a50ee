using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace LifeTableApi.Batches;

internal static class OrderedParallel
{
    // For each core, one piece of work under way and one waiting for it. The spare ones keep the cores busy while the
    // thread that reads, or the one that sends, waits for its turn.
    private const int Spare = 8;
    private static readonly int MostAhead = 2 * Environment.ProcessorCount + Spare;

    /// <summary>
    /// Works on every core and yields in input order. Only a few results are ever ahead of the reader, so a slow client
    /// slows the work instead of filling memory. It returns only once the input is no longer being read.
    /// </summary>
    /// <param name="inputs">They may block, until the token that they are given is cancelled.</param>
    /// <param name="work">Starts the work on another thread.</param>
    public static async IAsyncEnumerable<TResult> SelectAsync<TInput, TResult>(
        Func<CancellationToken, IEnumerable<TInput>> inputs,
        Func<TInput, CancellationToken, Task<TResult>> work,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var token = stop.Token;
        var queueOptions = new BoundedChannelOptions(MostAhead) { SingleReader = true, SingleWriter = true };
        var queue = Channel.CreateBounded<Task<TResult>>(queueOptions);

        // Finding the next input can mean reading a whole file.
        var producer = OwnThread.Run(() => StartEach(inputs(token), work, queue.Writer, token));
        try
        {
            await foreach (var started in queue.Reader.ReadAllAsync(token))
                yield return await started;

            // Throws what went wrong in reading the input, after all that came before it.
            await producer;
        }
        finally
        {
            await stop.CancelAsync();
            await producer.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static void StartEach<TInput, TResult>(
        IEnumerable<TInput> inputs,
        Func<TInput, CancellationToken, Task<TResult>> work,
        ChannelWriter<Task<TResult>> queue,
        CancellationToken cancellation
    )
    {
        try
        {
            foreach (var input in inputs)
            {
                var started = work(input, cancellation);

                // Blocks while the queue is full.
                queue.WriteAsync(started, cancellation).AsTask().GetAwaiter().GetResult();
            }
        }
        finally
        {
            queue.Complete();
        }
    }
}
