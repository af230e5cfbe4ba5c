#include "network.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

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

static void order_by_target(fs_network *network, Rows rows) {
    /* Counted two places up and advanced one place up, each start ends where it belongs. */
    int32_t *first = network->first_link;
    for (int32_t link = 0; link < network->links; link++) first[rows.targets[link] + 2]++;
    for (int32_t node = 0; node < network->nodes; node++) first[node + 2] += first[node + 1];
    for (int32_t node = 0; node < network->nodes; node++) {
        for (int64_t given = rows.offsets[node]; given < rows.offsets[node + 1]; given++) {
            int32_t link = first[rows.targets[given] + 1]++;
            network->source[link] = node;
            network->weight[link] = rows.weights[given];
            network->given_link[given] = link;
        }
    }
    network->weight[network->links] = 0;
}

/* Merges each node's sorted targets with its sorted sources. */
static void pair_directions(fs_network *network, Rows rows) {
    const int32_t absent = network->links, *source = network->source;
    const int32_t *given_link = network->given_link;
    Pair *pair = network->pairs;
    for (int32_t node = 0; node < network->nodes; node++) {
        int64_t out = rows.offsets[node], out_end = rows.offsets[node + 1];
        int32_t in = network->first_link[node], in_end = network->first_link[node + 1];
        while (out < out_end && in < in_end) {
            int32_t to = rows.targets[out], from = source[in], nearer = to < from ? to : from;
            /* Masks, because a branch here would be mispredicted half the time. */
            int32_t has_out = -(to <= from), has_in = -(from <= to);
            *pair = (Pair){nearer, absent ^ ((absent ^ given_link[out]) & has_out),
                           absent ^ ((absent ^ in) & has_in)};
            pair += nearer != node;
            out -= has_out;
            in -= has_in;
        }
        /* A self-link is in both lists, so the loop above has passed it. */
        for (; out < out_end; out++) *pair++ = (Pair){rows.targets[out], given_link[out], absent};
        for (; in < in_end; in++) *pair++ = (Pair){source[in], absent, in};
        network->first_pair[node + 1] = (int32_t)(pair - network->pairs);
    }
}

/* An undirected edge keeps its whole weight in one direction, and so is resampled once. */
static void fold_directions(fs_network *network) {
    for (int32_t node = 0; node < network->nodes; node++) {
        for (int32_t at = network->first_pair[node]; at < network->first_pair[node + 1]; at++) {
            Pair pair = network->pairs[at];
            if (pair.neighbour > node && pair.outgoing != network->links) {
                double *weight = &network->weight[pair.outgoing];
                *weight += network->weight[pair.incoming];
                network->weight[pair.incoming] = 0;
                network->heaviest = fmax(network->heaviest, *weight);
            }
        }
    }
}

static fs_status lay_out(fs_network *network, Rows rows) {
    fs_status status = check_rows(network, rows);
    if (status != FS_OK) return status;
    size_t nodes = (size_t)network->nodes, links = (size_t)network->links;
    network->first_link = calloc(nodes + 2, sizeof(int32_t));
    network->source = malloc(links * sizeof(int32_t));
    network->weight = malloc((links + 1) * sizeof(double));
    network->given_link = malloc(links * sizeof(int32_t));
    network->first_pair = calloc(nodes + 1, sizeof(int32_t));
    network->pairs = malloc(2 * links * sizeof(Pair));
    if (!network->first_link || !network->source || !network->weight || !network->given_link ||
        !network->first_pair || !network->pairs)
        return FS_NO_MEMORY;
    order_by_target(network, rows);
    pair_directions(network, rows);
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
    *made = (fs_network){
        .model = model, .markov_time = markov_time, .nodes = (int32_t)nodes, .links = (int32_t)links};
    fs_status status = lay_out(made, (Rows){offsets, targets, weights});
    if (status == FS_OK) *network = made;
    else fs_network_free(made);
    return status;
}

void fs_network_free(fs_network *network) {
    if (!network) return;
    free(network->first_link);
    free(network->source);
    free(network->weight);
    free(network->given_link);
    free(network->first_pair);
    free(network->pairs);
    free(network);
}
