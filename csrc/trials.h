/* The best partition or tree that several trials find. */
#ifndef FS_TRIALS_H
#define FS_TRIALS_H
#include "search/partition.h"

typedef struct {
    fs_stream stream;
    int64_t first, end;
} Trials;

/* `running`, unless NULL, gets the value that the search itself kept for its result. */
void run_trials(Search *search, const Flow *flow, Trials trials, fs_tree *found, double *running);

/* Finds a partition at least as short as either. Labels start at 0. */
void cross_labels(Search *search, const Flow *flow, const int32_t *one, const int32_t *other,
                  fs_tree *found);

#endif
