using System.Globalization;
using System.Numerics;

namespace TropCert;

/// <summary>Reads numbers exactly from their text.</summary>
internal static class NumberText
{
    /// <summary>The hyphen, the minus sign, and the dash that word processors put in its place.</summary>
    public static bool IsMinus(char sign) => sign is '-' or '−' or '–';

    public static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text) =>
        text is [var first, .. var rest] && (first == '+' || IsMinus(first)) ? rest : text;

    /// <summary>Whether the text is one of the spellings of the tropical zero.</summary>
    public static bool IsMinusInfinity(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text is "ε" or "ϵ")
            return true;
        if (text.IsEmpty || !IsMinus(text[0]))
            return false;
        text = text[1..];
        return text is "∞"
            || text.Equals("inf", StringComparison.OrdinalIgnoreCase)
            || text.Equals("infinity", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Reads a <see cref="PlainNumber"/>; false means only "use <see cref="Read"/>".</summary>
    public static bool TryReadPlain(ReadOnlySpan<char> text, char decimalMark, out Rational value)
    {
        bool isPlain = PlainNumber.TryRead(text, decimalMark, out PlainNumber number);
        value = isPlain ? number.Value : default;
        return isPlain;
    }

    /// <summary>Reads a number; returns null, or the cause of failure.</summary>
    public static string? Read(ReadOnlySpan<char> text, out Rational value, int digitLimit = Limits.Digits)
    {
        text = text.Trim();
        if (TryReadPlain(text, '.', out value))
            return null;
        if (text.Length > digitLimit)
            return $"a number of {text.Length} characters is past the limit of {digitLimit}";
        int slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text, text, out value);
        if (ReadDecimal(text[..slash].Trim(), text, out value) is { } faultAbove)
            return faultAbove;
        if (ReadDecimal(text[(slash + 1)..].Trim(), text, out Rational denominator) is { } faultBelow)
            return faultBelow;
        if (denominator.Sign == 0)
            return $"{Wording.Quote(text)} divides by zero";
        value /= denominator;
        return null;
    }

    private static string? ReadDecimal(ReadOnlySpan<char> text, ReadOnlySpan<char> whole, out Rational value)
    {
        if (TryReadPlain(text, '.', out value))
            return null;
        int sign = TakeSign(ref text);
        int exponentMark = text.IndexOfAny('e', 'E');
        ReadOnlySpan<char> exponentText = exponentMark < 0 ? "0" : text[(exponentMark + 1)..];
        int exponentSign = TakeSign(ref exponentText);
        ReadOnlySpan<char> mantissa = exponentMark < 0 ? text : text[..exponentMark];
        int point = mantissa.IndexOf('.');
        ReadOnlySpan<char> fraction = point < 0 ? [] : mantissa[(point + 1)..].TrimEnd('0');
        ReadOnlySpan<char> integer = point < 0 ? mantissa : mantissa[..point];
        bool isMantissa = mantissa.ContainsAnyInRange('0', '9') && IsDigits(integer) && IsDigits(fraction);
        if (!isMantissa || exponentText.IsEmpty || !IsDigits(exponentText))
            return $"{Wording.Quote(whole)} is not a number";
        bool fits = int.TryParse(exponentText, NumberStyles.None, CultureInfo.InvariantCulture, out int exponent);
        if (!fits || exponent > Limits.Exponent)
            return $"the exponent of {Wording.Quote(whole)} is past the limit of ±{Limits.Exponent}";

        string allDigits = string.Concat("0", integer, fraction);
        BigInteger digits = sign * BigInteger.Parse(allDigits, NumberStyles.None, CultureInfo.InvariantCulture);
        int scale = (exponentSign * exponent) - fraction.Length;
        value = scale >= 0 ? digits * BigInteger.Pow(10, scale) : new Rational(digits, BigInteger.Pow(10, -scale));
        return null;
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static int TakeSign(ref ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || !(IsMinus(text[0]) || text[0] == '+'))
            return 1;
        int sign = text[0] == '+' ? 1 : -1;
        text = text[1..];
        return sign;
    }
}
