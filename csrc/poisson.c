#include "poisson.h"

#include <math.h>

void poisson_tabulate(PoissonTables *tables) {
    for (int mean = 0; mean < TABLED_MEANS; mean++) {
        uint64_t *cumulative = tables->cumulative[mean];
        double chance = exp(-mean), total = 0;
        for (int count = 0; count < TABLED_COUNTS; count++) {
            total += chance;
            /* The tail that doubles cannot add, under 1e-15, goes to the last count they can. */
            int last =
                total >= 1 || (count > mean && chance < 0x1p-53) || count == TABLED_COUNTS - 1;
            cumulative[count] = last ? UINT64_MAX : (uint64_t)(total * 0x1p64);
            chance *= (double)mean / (count + 1);
        }
        int count = 0;
        for (uint64_t top = 0; top < 1 << GUIDE_BITS; top++) {
            while (cumulative[count] < top << (64 - GUIDE_BITS)) count++;
            tables->guide[mean][top] = (uint8_t)count;
        }
    }
}

static double by_inversion(Random *random, double mean) {
    double rest = random_unit(random), chance = exp(-mean), count = 0;
    while (rest > chance && chance > 0x1p-60) {
        rest -= chance;
        chance *= mean / ++count;
    }
    return count;
}

/* log P(X = k) = k log(mean) - mean - log k!. With Stirling's series for k! the large terms
 * cancel on paper, not in floating point, where they would swamp the result for large means. */
static double log_chance(double count, double mean) {
    if (count < 20) {
        double factorial = 1;
        for (int factor = 2; factor <= count; factor++) factorial *= factor;
        return count * log(mean) - mean - log(factorial);
    }
    double square = 1 / (count * count);
    double series = (1. / 12 - square * (1. / 360 - square * (1. / 1260 - square / 1680))) / count;
    return count - mean - count * log1p((count - mean) / mean) -
           0.5 * log(6.283185307179586 * count) - series;
}

/* Transformed rejection with squeeze, for means of 10 and more: W. Hormann, "The transformed
 * rejection method for generating Poisson random variables" (1993). */
static double by_rejection(Random *random, double mean) {
    double b = 0.931 + 2.53 * sqrt(mean), a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    for (;;) {
        double u = random_unit(random) - 0.5, v = random_unit(random), edge = 0.5 - fabs(u);
        double count = floor((2 * a / edge + b) * u + mean + 0.43);
        if (edge >= 0.07 && v <= squeeze) return count;
        if (count < 0 || (edge < 0.013 && v > edge)) continue;
        double hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (log(v * hat) <= log_chance(count, mean)) return count;
    }
}

static double untabled(Random *random, double mean) {
    return mean < 10 ? by_inversion(random, mean) : by_rejection(random, mean);
}

void poisson_draw(const PoissonTables *tables, Random random, const double *means, int32_t count,
                  double *draws) {
    for (int32_t at = 0; at < count; at++) {
        double mean = means[at];
        if (mean < TABLED_MEANS && mean == (int)mean) {
            uint64_t word = random_bits(&random);
            int draw = tables->guide[(int)mean][word >> (64 - GUIDE_BITS)];
            while (word > tables->cumulative[(int)mean][draw]) draw++;
            draws[at] = draw;
        } else {
            draws[at] = untabled(&random, mean);
        }
    }
}
