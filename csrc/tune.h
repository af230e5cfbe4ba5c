#ifdef TUNE
extern double P[32];
#else
static const double P[32] = {0.25, 1, 8, 1, 1, 12, 2, 1};
#endif
