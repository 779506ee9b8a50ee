using System.Collections.Concurrent;

namespace LifeTableApi.Admission;

/// <summary>
/// A thread for each core, apart from the pool that answers small requests and probes. Work takes its turn here, and
/// comes back here after each await.
/// </summary>
internal sealed class WorkerThreads : TaskScheduler, IDisposable
{
    private readonly BlockingCollection<Task> waiting = [];
    private readonly Lazy<Thread[]> threads;

    public WorkerThreads(string name) =>
        threads = new(() => [.. Enumerable.Range(0, Environment.ProcessorCount).Select(_ => StartThread(name))]);

    public Task RunAsync(Func<Task> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.DenyChildAttach, this).Unwrap();

    public Task<T> RunAsync<T>(Func<Task<T>> work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.DenyChildAttach, this).Unwrap();

    public void Dispose() => waiting.CompleteAdding();

    protected override void QueueTask(Task task)
    {
        // The first work starts the threads.
        _ = threads.Value;
        waiting.Add(task);
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task> GetScheduledTasks() => waiting.ToArray();

    private Thread StartThread(string name)
    {
        var thread = new Thread(Work) { Name = name, IsBackground = true };

        // Without the context of the request that happens to be first, which it would keep alive.
        thread.UnsafeStart();
        return thread;
    }

    private void Work()
    {
        foreach (var task in waiting.GetConsumingEnumerable())
            TryExecuteTask(task);
    }
}
