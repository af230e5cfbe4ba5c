#ifndef FIELDSHIFT_H
#define FIELDSHIFT_H
#include <stdint.h>
typedef int32_t fs_index;
#endif
