/* Dangling nodes teleport as the others do, so PageRank is proportional to the solution of
 *
 *     rank = landing + 0.85 P' rank,
 *
 * where P holds each link's share of its source's strength. Gauss-Seidel sweeps solve that, and
 * Anderson mixing removes the slow modes that modular networks have. */
#include "pagerank.h"

#include <math.h>
#include <string.h>

enum { MEMORY = 4, MIXED_SWEEPS = 60, MOST_SWEEPS = 400, LOOK_AHEAD = 512 };

/* A sweep's summed change, as a share of the total. Codelengths are then good to about 1e-10. */
#define TOLERANCE 1e-11

typedef struct {
    const fs_network *network;
    const double *weight;
    int32_t nodes; /* padded to whole slices */
    double *landing;
    double *per_rank; /* 0.85 / out-strength */
} System;

/* The differences between successive sweeps' results, and between the changes that they made. */
typedef struct {
    double *result_step[MEMORY], *change_step[MEMORY];
    double *result, *change;
    double products[MEMORY][MEMORY];
    int sweeps;
} History;

static System set_up(Arena *arena, const fs_network *network, const double *weight,
                     const double *strength) {
    System system = {network, weight, network->slices * SLICE, NULL, NULL};
    system.landing = ZEROS(arena, double, system.nodes);
    system.per_rank = ZEROS(arena, double, system.nodes);
    for (int32_t node = 0; node < network->nodes; node++) {
        if (strength[node] > 0) system.per_rank[node] = (1 - TELEPORTATION) / strength[node];
        system.landing[node] = network->model == FS_RECORDED ? 1 : strength[node];
    }
    return system;
}

/* From the least cited nodes to the most, the way that flow mostly runs. */
static void sweep(const System *system, PageRank *walk) {
    const int32_t *source = system->network->source, *first = system->network->first_slot;
    const double *weight = system->weight;
    double *rate = walk->rate;
    for (int32_t slice = system->network->slices - 1; slice >= 0; slice--) {
        double sums[SLICE] = {0};
        for (int32_t slot = first[slice + 1] - SLICE, end = first[slice]; slot >= end;
             slot -= SLICE) {
            if (slot >= LOOK_AHEAD) {
                __builtin_prefetch(&source[slot - LOOK_AHEAD]);
                __builtin_prefetch(&weight[slot - LOOK_AHEAD]);
            }
            for (int lane = 0; lane < SLICE; lane++)
                sums[lane] += rate[source[slot + lane]] * weight[slot + lane];
        }
        for (int lane = 0, node = slice * SLICE; lane < SLICE; lane++, node++) {
            walk->arriving[node] = sums[lane];
            rate[node] = (system->landing[node] + sums[lane]) * system->per_rank[node];
        }
    }
}

/* Sweeps from the given ranks, and returns whether that changed them little enough. */
static int improve(const System *system, PageRank *walk, double *change) {
    for (int32_t node = 0; node < system->nodes; node++)
        walk->rate[node] = walk->rank[node] * system->per_rank[node];
    sweep(system, walk);
    double moved[SLICE] = {0}, total[SLICE] = {0};
    for (int32_t node = 0; node < system->nodes; node += SLICE) {
        for (int lane = 0; lane < SLICE; lane++) {
            double rank = system->landing[node + lane] + walk->arriving[node + lane];
            change[node + lane] = rank - walk->rank[node + lane];
            walk->rank[node + lane] = rank;
            moved[lane] += fabs(change[node + lane]);
            total[lane] += rank;
        }
    }
    return moved[0] + moved[1] + moved[2] + moved[3] <=
           TOLERANCE * (total[0] + total[1] + total[2] + total[3]);
}

static double dot(const double *a, const double *b, int32_t count) {
    double sums[8] = {0};
    int32_t at = 0;
    for (; at + 8 <= count; at += 8)
        for (int lane = 0; lane < 8; lane++) sums[lane] += a[at + lane] * b[at + lane];
    for (; at < count; at++) sums[0] += a[at] * b[at];
    return ((sums[0] + sums[1]) + (sums[2] + sums[3])) +
           ((sums[4] + sums[5]) + (sums[6] + sums[7]));
}

/* Solves the normal equations in place. A step that the earlier ones already span gets 0. */
static void least_squares(const History *history, int size, double *factors) {
    double matrix[MEMORY][MEMORY];
    memcpy(matrix, history->products, sizeof matrix);
    for (int pivot = 0; pivot < size; pivot++) {
        if (!(matrix[pivot][pivot] > 1e-10 * history->products[pivot][pivot]))
            matrix[pivot][pivot] = INFINITY;
        for (int row = pivot + 1; row < size; row++) {
            double ratio = matrix[row][pivot] / matrix[pivot][pivot];
            for (int column = pivot + 1; column < size; column++)
                matrix[row][column] -= ratio * matrix[pivot][column];
            factors[row] -= ratio * factors[pivot];
        }
    }
    for (int row = size - 1; row >= 0; row--) {
        for (int column = row + 1; column < size; column++)
            factors[row] -= matrix[row][column] * factors[column];
        factors[row] /= matrix[row][row];
    }
}

/* Replaces `rank` by the mix of recent results whose changes cancel best. */
static void mix(History *history, const System *system, double *rank, const double *change) {
    int32_t nodes = system->nodes;
    int steps = history->sweeps++, size = steps < MEMORY ? steps : MEMORY;
    int newest = (steps + MEMORY - 1) % MEMORY;
    for (int32_t node = 0; node < nodes; node++) {
        history->result_step[newest][node] = rank[node] - history->result[node];
        history->change_step[newest][node] = change[node] - history->change[node];
    }
    memcpy(history->result, rank, (size_t)nodes * sizeof *rank);
    memcpy(history->change, change, (size_t)nodes * sizeof *change);

    double factors[MEMORY];
    for (int step = 0; step < size; step++) {
        history->products[step][newest] = history->products[newest][step] =
            dot(history->change_step[step], history->change_step[newest], nodes);
        factors[step] = dot(history->change_step[step], change, nodes);
    }
    least_squares(history, size, factors);
    for (int step = 0; step < size; step++)
        for (int32_t node = 0; node < nodes; node++)
            rank[node] -= factors[step] * history->result_step[step][node];
    /* No true rank is below what lands there, and no flow may turn negative. */
    for (int32_t node = 0; node < nodes; node++)
        rank[node] = rank[node] > system->landing[node] ? rank[node] : system->landing[node];
}

PageRank pagerank(Arena *arena, const fs_network *network, const double *weight,
                  const double *strength) {
    System system = set_up(arena, network, weight, strength);
    int32_t nodes = system.nodes;
    PageRank walk;
    walk.rank = TAKE(arena, double, nodes);
    walk.rate = TAKE(arena, double, nodes);
    walk.arriving = TAKE(arena, double, nodes);
    double *change = TAKE(arena, double, nodes);
    History history = {.sweeps = 0};
    history.result = ZEROS(arena, double, nodes);
    history.change = ZEROS(arena, double, nodes);
    for (int step = 0; step < MEMORY; step++) {
        history.result_step[step] = TAKE(arena, double, nodes);
        history.change_step[step] = TAKE(arena, double, nodes);
    }

    for (int32_t node = 0; node < nodes; node++)
        walk.rank[node] = system.landing[node] / TELEPORTATION;
    /* Plain sweeps shrink the error by 0.85 at least, so they finish what mixing may not. */
    for (int sweeps = 0; sweeps < MOST_SWEEPS && !improve(&system, &walk, change); sweeps++)
        if (sweeps < MIXED_SWEEPS) mix(&history, &system, walk.rank, change);
    return walk;
}
