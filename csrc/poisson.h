/* Exact Poisson draws. */
#ifndef FS_POISSON_H
#define FS_POISSON_H
#include "random.h"

enum { TABLED_MEANS = 64, TABLED_COUNTS = 160, GUIDE_BITS = 8 };

/* Past this, a double no longer holds every count. */
#define LARGEST_MEAN 1e15

/* Inversion tables for the whole means below TABLED_MEANS, which nearly all links have. */
typedef struct {
    /* P(X <= count), scaled to 2^64. */
    uint64_t cumulative[TABLED_MEANS][TABLED_COUNTS];
    /* The least count that a random word with these top bits can give. */
    uint8_t guide[TABLED_MEANS][1 << GUIDE_BITS];
} PoissonTables;

void poisson_tabulate(PoissonTables *tables);
void poisson_draw(const PoissonTables *tables, Random random, const double *means, int32_t count,
                  double *draws);

#endif
