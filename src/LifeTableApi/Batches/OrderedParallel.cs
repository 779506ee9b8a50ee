using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace LifeTableApi.Batches;

internal static class OrderedParallel
{
    /// <summary>
    /// Works on every core and yields in input order. Only a few results are ever ahead of the reader, so a slow client
    /// slows the work instead of filling memory. It returns only once the input is no longer being read.
    /// </summary>
    public static async IAsyncEnumerable<TResult> SelectAsync<TInput, TResult>(
        IEnumerable<TInput> inputs,
        Func<TInput, CancellationToken, Task<TResult>> work,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var token = stop.Token;
        var pending = Channel.CreateBounded<Task<TResult>>(
            new BoundedChannelOptions(2 * Environment.ProcessorCount) { SingleReader = true, SingleWriter = true }
        );

        // A thread of its own, since finding the next input can mean reading a whole file.
        var producer = Task.Factory.StartNew(
            () =>
            {
                try
                {
                    foreach (var input in inputs)
                    {
                        pending
                            .Writer.WriteAsync(Task.Run(() => work(input, token), token), token)
                            .AsTask()
                            .GetAwaiter()
                            .GetResult();
                    }
                }
                finally
                {
                    pending.Writer.Complete();
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        try
        {
            await foreach (var result in pending.Reader.ReadAllAsync(token))
                yield return await result;
            await producer;
        }
        finally
        {
            await stop.CancelAsync();
            await producer.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
