namespace TropCert;

public sealed partial class MaxPlusMatrix
{
    /// <summary>⊕, entry by entry.</summary>
    public static MaxPlusMatrix operator +(MaxPlusMatrix left, MaxPlusMatrix right) =>
        left.Rows == right.Rows && left.Columns == right.Columns
            ? Sparse(left.Rows, left.Columns, left.FiniteEntries.Concat(right.FiniteEntries))
            : throw Misfit(left, right.Rows, right.Columns);

    /// <summary>⊗ by a scalar.</summary>
    public static MaxPlusMatrix operator *(MaxPlus scalar, MaxPlusMatrix matrix) =>
        scalar.IsFinite ? matrix.Map(value => scalar.Value + value) : Sparse(matrix.Rows, matrix.Columns, []);

    /// <summary>The max-plus product with a column.</summary>
    public static MaxPlusVector operator *(MaxPlusMatrix matrix, MaxPlusVector vector)
    {
        if (matrix.Columns != vector.Count)
            throw Misfit(matrix, vector.Count, 1);
        MaxPlus[] product = new MaxPlus[matrix.Rows];
        for (int row = 0; row < product.Length; row++)
        {
            for (int position = matrix.RowStart(row); position < matrix.RowEnd(row); position++)
                product[row] += matrix.ValueAt(position) * vector[matrix.ColumnAt(position)];
        }

        return new MaxPlusVector(product);
    }

    /// <summary>The max-plus product.</summary>
    public static MaxPlusMatrix operator *(MaxPlusMatrix left, MaxPlusMatrix right)
    {
        if (left.Columns != right.Rows)
            throw Misfit(left, right.Rows, right.Columns);
        return left.IsLargeAndDense && right.IsLargeAndDense
            ? DenseKernel.For(left, right).Multiply(left, right)
            : left.MultiplySparse(right);
    }

    private bool IsLargeAndDense => Rows >= 16 && Columns >= 16 && FiniteCount * 8L >= (long)Rows * Columns;

    /// <summary>Aᵖ, with A⁰ = I.</summary>
    public MaxPlusMatrix Pow(int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        RequireSquare();
        if (exponent <= 1)
            return exponent == 0 ? Identity(Rows) : this;
        MaxPlusMatrix half = Pow(exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * this;
    }

    /// <summary>The transpose.</summary>
    public MaxPlusMatrix Transpose()
    {
        if (Rows == Columns && FiniteCount == (long)Rows * Columns)
            return TransposeFullSquare();
        int[] starts = BucketStarts(_columnOf.AsSpan(0, FiniteCount), Columns);
        int[] next = [.. starts];
        int[] source = GC.AllocateUninitializedArray<int>(FiniteCount);
        int[] rowOf = GC.AllocateUninitializedArray<int>(FiniteCount);
        for (int row = 0; row < Rows; row++)
        {
            for (int position = RowStart(row); position < RowEnd(row); position++)
            {
                int target = next[_columnOf[position]]++;
                (source[target], rowOf[target]) = (position, row);
            }
        }

        return new MaxPlusMatrix(Rows, starts, rowOf, _values.Gather(source));
    }

    /// <summary>A⁻: transposed, with the finite entries negated.</summary>
    public MaxPlusMatrix PseudoInverse() => Transpose().Map(value => -value);

    /// <summary>tr A: the greatest diagonal entry.</summary>
    public MaxPlus Trace()
    {
        RequireSquare();
        return Enumerable.Range(0, Rows).Aggregate(MaxPlus.Zero, (sum, i) => sum + this[i, i]);
    }

    internal void RequireSquare()
    {
        if (Rows != Columns)
            throw new ArgumentException($"A {Rows}×{Columns} matrix is not square.");
    }

    /// <summary>The matrix with −∞ in place of the entries that fail the test.</summary>
    internal MaxPlusMatrix Where(Func<int, int, Rational, bool> keep)
    {
        RowBuilder builder = new();
        for (int row = 0; row < Rows; row++)
        {
            for (int position = RowStart(row); position < RowEnd(row); position++)
            {
                if (keep(row, _columnOf[position], _values[position]))
                    builder.Add(_columnOf[position], _values[position]);
            }

            builder.EndRow();
        }

        return builder.Build(Columns);
    }

    internal MaxPlusMatrix Map(Func<Rational, Rational> change) =>
        new(
            Columns,
            _rowStarts,
            _columnOf,
            RationalVector.Generate(FiniteCount, position => change(_values[position]))
        );

    internal MaxPlusMatrix MultiplySparse(MaxPlusMatrix right)
    {
        RowBuilder builder = new();
        MaxPlus[] sums = new MaxPlus[right.Columns];
        List<int> touched = [];
        for (int row = 0; row < Rows; row++)
        {
            foreach ((int middle, Rational factor) in Row(row))
            {
                for (int position = right.RowStart(middle); position < right.RowEnd(middle); position++)
                {
                    int column = right.ColumnAt(position);
                    if (!sums[column].IsFinite)
                        touched.Add(column);
                    sums[column] += factor + right.ValueAt(position);
                }
            }

            touched.Sort();
            foreach (int column in touched)
            {
                builder.Add(column, sums[column].Value);
                sums[column] = MaxPlus.Zero;
            }

            touched.Clear();
            builder.EndRow();
        }

        return builder.Build(right.Columns);
    }

    // The transpose has its entries at the same places, so only the values need new memory.
    private MaxPlusMatrix TransposeFullSquare()
    {
        RationalVector.Builder values = new();
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < Rows; row++)
                values.Add(_values[(row * Columns) + column]);
        }

        return new MaxPlusMatrix(Columns, _rowStarts, _columnOf, values.Build());
    }

    private static ArgumentException Misfit(MaxPlusMatrix left, int rows, int columns) =>
        new($"Shapes {left.Rows}×{left.Columns} and {rows}×{columns} do not fit.");
}
