/* The linear assignment problem, solved exactly by the Hungarian method. */
#ifndef TF_BASE_ASSIGNMENT_H
#define TF_BASE_ASSIGNMENT_H

enum {
    TF_MAX_ASSIGNMENT = 128 /* rows; the time grows with the cube of their number */
};

/** Gives each row a column of its own, at the least total cost. `costs` holds `count` rows of
 * `count` finite numbers. */
void tf_assign(const double *costs, int count, int *column_of_row);

#endif
