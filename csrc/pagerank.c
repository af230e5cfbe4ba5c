/* Dangling nodes teleport as the others do, so PageRank is proportional to the solution of
 *
 *     rank = landing + 0.85 P' rank,
 *
 * where P holds each link's share of its source's strength. Gauss-Seidel sweeps solve that, and
 * Anderson mixing removes the slow modes that modular networks have. */
#include "pagerank.h"

#include <math.h>
#include <string.h>

enum { MEMORY = 4, MIXED_SWEEPS = 60, MOST_SWEEPS = 400 };

/* Of the summed change in a sweep, relative to the total. Codelengths are then good to 1e-10. */
#define TOLERANCE 1e-12

typedef struct {
    int32_t nodes;
    int32_t *first, *source;  /* the links of positive weight, by target */
    double *weight;
    double *landing, *per_rank;  /* per_rank is 0.85 / out-strength */
} System;

/* The differences between successive sweeps' results, and between the changes that they made. */
typedef struct {
    double *result_step[MEMORY], *change_step[MEMORY];
    double *result, *change;
    double products[MEMORY][MEMORY];
    int sweeps;
} History;

static System set_up(Arena *arena, const fs_network *network, const double *weight) {
    System system = {.nodes = network->nodes};
    system.first = ZEROS(arena, int32_t, network->nodes + 1);
    system.landing = ZEROS(arena, double, network->nodes);
    system.per_rank = TAKE(arena, double, network->nodes);
    system.source = TAKE(arena, int32_t, network->links);
    system.weight = TAKE(arena, double, network->links);
    double *strength = system.landing;
    int32_t kept = 0;
    for (int32_t node = 0; node < network->nodes; node++) {
        int32_t end = network->first_link[node + 1];
        for (int32_t link = network->first_link[node]; link < end; link++) {
            int32_t source = network->source[link];
            double value = weight[link];
            strength[source] += value;
            system.source[kept] = source;
            system.weight[kept] = value;
            kept += value > 0;
        }
        system.first[node + 1] = kept;
    }
    for (int32_t node = 0; node < network->nodes; node++) {
        system.per_rank[node] = strength[node] > 0 ? (1 - TELEPORTATION) / strength[node] : 0;
        if (network->model == FS_RECORDED) system.landing[node] = 1;
    }
    return system;
}

/* Four sums at once hide the latency of addition. */
static inline double pull(const System *system, const double *rate, int32_t node) {
    const int32_t *source = system->source;
    const double *weight = system->weight;
    int32_t link = system->first[node], end = system->first[node + 1];
    double a = 0, b = 0, c = 0, d = 0;
    for (; link + 4 <= end; link += 4) {
        a += rate[source[link]] * weight[link];
        b += rate[source[link + 1]] * weight[link + 1];
        c += rate[source[link + 2]] * weight[link + 2];
        d += rate[source[link + 3]] * weight[link + 3];
    }
    for (; link < end; link++) a += rate[source[link]] * weight[link];
    return (a + b) + (c + d);
}

/* Returns whether the sweep found the ranks settled. */
static int sweep(const System *system, PageRank *walk, double *change) {
    for (int32_t node = 0; node < system->nodes; node++)
        walk->rate[node] = walk->rank[node] * system->per_rank[node];
    double moved = 0, total = 0;
    for (int32_t node = 0; node < system->nodes; node++) {
        walk->arriving[node] = pull(system, walk->rate, node);
        double rank = system->landing[node] + walk->arriving[node];
        change[node] = rank - walk->rank[node];
        walk->rank[node] = rank;
        walk->rate[node] = rank * system->per_rank[node];
        moved += fabs(change[node]);
        total += rank;
    }
    return moved <= TOLERANCE * total;
}

static double dot(const double *a, const double *b, int32_t count) {
    double sums[8] = {0};
    int32_t at = 0;
    for (; at + 8 <= count; at += 8)
        for (int lane = 0; lane < 8; lane++) sums[lane] += a[at + lane] * b[at + lane];
    for (; at < count; at++) sums[0] += a[at] * b[at];
    return ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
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

PageRank pagerank(Arena *arena, const fs_network *network, const double *weight) {
    int32_t nodes = network->nodes;
    System system = set_up(arena, network, weight);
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

    for (int32_t node = 0; node < nodes; node++) walk.rank[node] = system.landing[node] / TELEPORTATION;
    /* Plain sweeps shrink the error by 0.85 at least, so they finish what mixing may not. */
    for (int sweeps = 0; sweeps < MOST_SWEEPS && !sweep(&system, &walk, change); sweeps++)
        if (sweeps < MIXED_SWEEPS) mix(&history, &system, walk.rank, change);
    return walk;
}
