/* The observed network, laid out once for all its replicates. */
#ifndef FS_NETWORK_H
#define FS_NETWORK_H
#include "fieldshift.h"

enum { NODE_BITS = 24, MOST_NODES = 1 << NODE_BITS, MOST_LINKS = 1000000000 };

/* A node's tie to one neighbour. A direction that is absent has the number `links`. */
typedef struct {
    int32_t neighbour;
    int32_t outgoing;
    int32_t incoming;
} Pair;

struct fs_network {
    fs_flow_model model;
    double markov_time;
    int32_t nodes;
    int32_t links;
    double heaviest;

    /* Links are numbered by target, then source, since PageRank pulls flow into each node. */
    int32_t *first_link;
    int32_t *source;
    double *weight;       /* links + 1 entries, the last 0 */
    int32_t *given_link;  /* our number for each of the caller's links */

    int32_t *first_pair;
    Pair *pairs;  /* without self-links */
};

#endif
