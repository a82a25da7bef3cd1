namespace TropCert.Reports;

internal static class Markup
{
    /// <summary>Text for HTML or SVG, without the characters that XML forbids.</summary>
    public static string Escape(string text) =>
        System.Net.WebUtility.HtmlEncode(Wording.Printable(text).Replace('\uFFFE', ' ').Replace('\uFFFF', ' '));
}
