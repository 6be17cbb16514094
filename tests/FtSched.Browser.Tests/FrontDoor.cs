using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using FtSched.Server;

namespace FtSched.Browser.Tests;

/// <summary>
/// What a company puts in front of the server, on loopback: oidc-provider, and nginx with TLS, set up as the manual
/// says. Without them a test is skipped.
/// </summary>
internal sealed partial class FrontDoor : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly int port = Postgres.FreePort(), providerPort = Postgres.FreePort();
    private readonly string nginx = Find("nginx");
    private readonly Process provider;
    private Process proxy;

    public FrontDoor()
    {
        string root = SharedData.RepositoryRoot, node = Find("node");
        Assert.SkipUnless(
            Directory.Exists($"{root}/node_modules/oidc-provider"), "oidc-provider is missing; run npm ci.");
        provider = Start(
            node, $"{root}/tests/FtSched.Browser.Tests/provider.js", $"{providerPort}", $"{Url}signin-oidc");
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=plans.localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        File.WriteAllText(folder["tls.pem"], $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}");
        WaitFor(provider, providerPort);
    }

    /// <summary>Chromium takes any name under localhost for loopback, while the server knows no such name.</summary>
    public string Url => $"https://plans.localhost:{port}/ftsched/";

    public AccessOptions Options => new()
    {
        Issuer = new($"http://127.0.0.1:{providerPort}"),
        ClientSecret = "the-tests-secret",
        Scopes = ["groups"],
        Admins = [Holder.Parse("group:operators")],
        Proxies = [IPNetwork.Parse("127.0.0.1/32")],
        BasePath = "/ftsched",
    };

    /// <summary>Starts nginx, or starts it again, in front of this server.</summary>
    public void LeadTo(string server)
    {
        Stop(proxy);
        string manual = File.ReadAllText(Path.Combine(SharedData.RepositoryRoot, "docs/access.md"));
        string site = Settings().Match(manual).Groups[1].Value
            .Replace("listen 443", $"listen 127.0.0.1:{port}")
            .Replace("127.0.0.1:5077", new Uri(server).Authority)
            .Replace("/etc/ssl/ftsched.crt", folder["tls.pem"])
            .Replace("/etc/ssl/private/ftsched.key", folder["tls.pem"]);
        string[] temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        File.WriteAllText(folder["nginx.conf"], $$"""
            daemon off; master_process off; pid nginx.pid; events { }
            http { access_log off; {{string.Concat(temporary.Select(each => $"{each}_temp_path {each}; "))}} {{site}} }
            """);
        proxy = Start(nginx, "-p", folder.Path, "-c", "nginx.conf", "-e", "stderr");
        WaitFor(proxy, port);
    }

    public void StopProvider() => provider.Kill();

    public void Dispose()
    {
        Stop(proxy);
        Stop(provider);
        folder.Dispose();
    }

    private static string Find(string program)
    {
        string found = $"{Environment.GetEnvironmentVariable("PATH")}{Path.PathSeparator}/usr/sbin"
            .Split(Path.PathSeparator).Select(place => Path.Combine(place, program)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{program} is not installed.");
        return found;
    }

    private static Process Start(string program, params string[] arguments) => Process.Start(
        new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });

    private static void Stop(Process process)
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
    }

    private static void WaitFor(Process process, int port)
    {
        while (!process.WaitForExit(50))
        {
            try
            {
                using var probe = new TcpClient("127.0.0.1", port);
                return;
            }
            catch (SocketException)
            {
                // It is still starting.
            }
        }

        Assert.Fail(process.StandardError.ReadToEnd());
    }

    [GeneratedRegex("```nginx\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Settings();
}
