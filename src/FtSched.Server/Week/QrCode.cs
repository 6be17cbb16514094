using QRCoder;

namespace FtSched.Server.Week;

internal static class QrCode
{
    /// <summary>A PNG picture, for the <c>src</c> of an image.</summary>
    public static string DataUrl(string url) => "data:image/png;base64,"
        + Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(url, QRCodeGenerator.ECCLevel.M, size: 6));
}
