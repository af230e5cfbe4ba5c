#include "network.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    const int64_t *offsets;
    const int32_t *targets;
    const double *weights;
} Rows;

static fs_status check_rows(fs_network *network, Rows rows) {
    if (rows.offsets[0] != 0 || rows.offsets[network->nodes] != network->links) return FS_BAD_LINKS;
    double heaviest = 0;
    for (int32_t node = 0; node < network->nodes; node++) {
        int64_t end = rows.offsets[node + 1];
        if (end < rows.offsets[node] || end > network->links) return FS_BAD_LINKS;
        int32_t previous = -1;
        for (int64_t link = rows.offsets[node]; link < end; link++) {
            int32_t target = rows.targets[link];
            double weight = rows.weights[link];
            if (target <= previous || target >= network->nodes) return FS_BAD_LINKS;
            /* The range keeps sums and reciprocals of weights finite. */
            if (!(weight >= 1e-100 && weight <= 1e100) && weight != 0) return FS_BAD_WEIGHT;
            heaviest = weight > heaviest ? weight : heaviest;
            previous = target;
        }
    }
    network->heaviest = heaviest;
    return heaviest > 0 ? FS_OK : FS_NO_LINKS;
}

/* What the steps of the layout pass on, by the caller's node number. */
typedef struct {
    int32_t *our_node, *in_degree;
} Numbering;

static Numbering number_by_in_degree(fs_network *network, Rows rows) {
    Arena *arena = &network->arena;
    int32_t nodes = network->nodes;
    Numbering numbering = {TAKE(arena, int32_t, nodes), ZEROS(arena, int32_t, nodes)};
    int32_t *degree = numbering.in_degree, *next = ZEROS(arena, int32_t, nodes + 2);
    for (int32_t link = 0; link < network->links; link++) degree[rows.targets[link]]++;
    for (int32_t given = 0; given < nodes; given++) next[nodes - degree[given] + 1]++;
    for (int32_t lack = 0; lack <= nodes; lack++) next[lack + 1] += next[lack];
    network->given_node = TAKE(arena, int32_t, nodes);
    for (int32_t given = 0; given < nodes; given++) {
        int32_t node = numbering.our_node[given] = next[nodes - degree[given]]++;
        network->given_node[node] = given;
    }
    return numbering;
}

static void fill_slices(fs_network *network, Rows rows, Numbering numbering) {
    Arena *arena = &network->arena;
    network->slices = (network->nodes + SLICE - 1) / SLICE;
    int32_t *first = network->first_slot = ZEROS(arena, int32_t, network->slices + 1);
    for (int32_t slice = 0; slice < network->slices; slice++)
        first[slice + 1] =
            first[slice] + SLICE * numbering.in_degree[network->given_node[slice * SLICE]];
    network->slots = first[network->slices];
    int32_t *source = network->source = TAKE(arena, int32_t, network->slots);
    double *weight = network->weight = TAKE(arena, double, network->slots + 1);
    int32_t *slot_of = network->slot_of = TAKE(arena, int32_t, network->links);
    weight[network->slots] = 0;

    int32_t *next = TAKE(arena, int32_t, network->nodes);
    for (int32_t node = 0; node < network->nodes; node++)
        next[network->given_node[node]] = first_slot(network, node);
    for (int32_t node = 0; node < network->nodes; node++) {
        int32_t given = network->given_node[node];
        for (int64_t link = rows.offsets[given], end = rows.offsets[given + 1]; link < end;
             link++) {
            int32_t slot = slot_of[link] = next[rows.targets[link]];
            next[rows.targets[link]] += SLICE;
            source[slot] = node;
            weight[slot] = rows.weights[link];
        }
    }
    for (int32_t node = 0; node < network->slices * SLICE; node++) {
        int32_t slot =
            node < network->nodes ? next[network->given_node[node]] : first_slot(network, node);
        for (; slot < end_slot(network, node); slot += SLICE) {
            source[slot] = 0;
            weight[slot] = 0;
        }
    }
}

static void pair_directions(fs_network *network, Rows rows, Numbering numbering) {
    Arena *arena = &network->arena;
    const int32_t absent = network->slots, *source = network->source, *slot_of = network->slot_of;
    int32_t *slot_to = TAKE(arena, int32_t, network->nodes);
    for (int32_t node = 0; node < network->nodes; node++) slot_to[node] = absent;
    int32_t *back = network->back = TAKE(arena, int32_t, network->slots);
    network->first_one_way = ZEROS(arena, int32_t, network->nodes + 1);
    OneWay *one_way = network->one_way = TAKE(arena, OneWay, network->links + 1);
    for (int32_t node = 0; node < network->nodes; node++) {
        int32_t given = network->given_node[node], slot = first_slot(network, node);
        int64_t start = rows.offsets[given], end = rows.offsets[given + 1];
        for (int64_t link = start; link < end; link++)
            slot_to[numbering.our_node[rows.targets[link]]] = slot_of[link];
        for (int32_t left = numbering.in_degree[given]; left > 0; left--, slot += SLICE) {
            back[slot] = slot_to[source[slot]];
            slot_to[source[slot]] = absent;
        }
        for (; slot < end_slot(network, node); slot += SLICE) back[slot] = absent;
        for (int64_t link = start; link < end; link++) {
            int32_t target = numbering.our_node[rows.targets[link]];
            *one_way = (OneWay){target, slot_to[target]};
            one_way += slot_to[target] != absent;
            slot_to[target] = absent;
        }
        network->first_one_way[node + 1] = (int32_t)(one_way - network->one_way);
    }
}

/* An undirected edge keeps its whole weight in one direction, and so is resampled once. */
static void fold_directions(fs_network *network) {
    double *weight = network->weight;
    for (int32_t node = 0; node < network->nodes; node++) {
        for (int32_t slot = first_slot(network, node); slot < end_slot(network, node);
             slot += SLICE) {
            int32_t back = network->back[slot];
            if (back >= slot) continue;
            weight[back] += weight[slot];
            weight[slot] = 0;
            network->heaviest = fmax(network->heaviest, weight[back]);
        }
    }
}

static fs_status lay_out(fs_network *network, Rows rows) {
    fs_status status = check_rows(network, rows);
    if (status != FS_OK) return status;
    if (setjmp(network->arena.escape)) return FS_NO_MEMORY;
    Numbering numbering = number_by_in_degree(network, rows);
    fill_slices(network, rows, numbering);
    pair_directions(network, rows, numbering);
    if (network->model == FS_UNDIRECTED) fold_directions(network);
    return FS_OK;
}

fs_status fs_network_new(int64_t nodes, int64_t links, const int64_t *offsets,
                         const int32_t *targets, const double *weights, fs_flow_model model,
                         double markov_time, fs_network **network) {
    *network = NULL;
    if (nodes < 0 || nodes > MOST_NODES || links < 0 || links > MOST_LINKS) return FS_BAD_SIZE;
    if (model != FS_UNRECORDED && model != FS_RECORDED && model != FS_UNDIRECTED)
        return FS_BAD_OPTION;
    if (!(markov_time >= 1e-6 && markov_time <= 1e6)) return FS_BAD_OPTION;

    fs_network *made = malloc(sizeof *made);
    if (!made) return FS_NO_MEMORY;
    *made = (fs_network){.model = model,
                         .markov_time = markov_time,
                         .nodes = (int32_t)nodes,
                         .links = (int32_t)links};
    fs_status status = lay_out(made, (Rows){offsets, targets, weights});
    if (status == FS_OK) *network = made;
    else fs_network_free(made);
    return status;
}

void fs_network_free(fs_network *network) {
    if (!network) return;
    arena_free(&network->arena);
    free(network);
}
