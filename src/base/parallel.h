/* Parallel loops with OpenMP. */
#ifndef TF_BASE_PARALLEL_H
#define TF_BASE_PARALLEL_H

/** Shares the loop that follows among threads, with these OpenMP clauses, if the build has them. */
#ifdef _OPENMP
#define TF_PRAGMA(words) _Pragma(#words)
#define TF_PARALLEL_FOR(clauses) TF_PRAGMA(omp parallel for clauses)
#else
#define TF_PARALLEL_FOR(clauses)
#endif

#endif
