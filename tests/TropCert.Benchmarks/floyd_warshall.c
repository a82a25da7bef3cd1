/* The peer for the dense star: prints its best time in microseconds, and the sum of the entries. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void raise_row(int64_t *restrict row, const int64_t *restrict pivot, int64_t weight, int n) {
    for (int j = 0; j < n; j++) {
        int64_t through = weight + pivot[j];
        row[j] = through > row[j] ? through : row[j];
    }
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    int n = atoi(argv[1]);
    int64_t *a = malloc(sizeof *a * n * n), best = INT64_MAX, sum = 0;
    for (int run = 0; run < 5; run++) {
        for (int64_t cell = 0; cell < (int64_t)n * n; cell++)
            a[cell] = cell % (n + 1) == 0 ? 0 : -1 - (cell * cell / 7 + cell * 7919) % 100003;
        struct timespec start, end;
        clock_gettime(CLOCK_MONOTONIC, &start);
        for (int k = 0; k < n; k++)
            for (int i = 0; i < n; i++)
                if (i != k) raise_row(a + (size_t)i * n, a + (size_t)k * n, a[(size_t)i * n + k], n);
        clock_gettime(CLOCK_MONOTONIC, &end);
        int64_t elapsed = (end.tv_sec - start.tv_sec) * 1000000 + (end.tv_nsec - start.tv_nsec) / 1000;
        best = elapsed < best ? elapsed : best;
    }
    for (int64_t cell = 0; cell < (int64_t)n * n; cell++) sum += a[cell];
    printf("%lld %lld\n", (long long)best, (long long)sum);
    return 0;
}
