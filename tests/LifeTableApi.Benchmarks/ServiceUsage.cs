using System.Diagnostics;
using LifeTableApi.Testing;

namespace LifeTableApi.Benchmarks;

/// <summary>What the service's process has taken of the machine.</summary>
internal static class ServiceUsage
{
    private const double BytesInAMegabyte = 1e6;

    public static double CpuSeconds(this ServiceProcess service) => Refreshed(service).TotalProcessorTime.TotalSeconds;

    public static double ResidentMegabytes(this ServiceProcess service) =>
        Refreshed(service).WorkingSet64 / BytesInAMegabyte;

    public static double PeakResidentMegabytes(this ServiceProcess service) =>
        Refreshed(service).PeakWorkingSet64 / BytesInAMegabyte;

    private static Process Refreshed(ServiceProcess service)
    {
        service.Process.Refresh();
        return service.Process;
    }
}
