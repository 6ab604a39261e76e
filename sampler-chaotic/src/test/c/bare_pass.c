/*
 * The yardstick for StepBenchmark: one fused pass over the three 80 x 80 arrays, aligned, with the basis given and
 * nothing else of a step. It prints the nanoseconds that a pass takes. Compile with -DLANES=8 or 4.
 */
#include <stdio.h>
#include <time.h>

enum { MODES = 80, TILES = MODES / (2 * LANES), PASSES = 200000, ROUNDS = 7 };
typedef double vec __attribute__((vector_size(8 * LANES)));

vec state[TILES][MODES][2], weights[TILES][MODES][2], negated_means[TILES][MODES][2];
vec column_cosines[TILES][2], column_slopes[TILES][2], gradient[2];
double row_cosines[MODES], row_slopes[MODES];

__attribute__((noinline)) void pass(void) {
    vec along_rows = {0}, along_columns = {0};
    for (int tile = 0; tile < TILES; tile++) {
        vec left_cosine = column_cosines[tile][0], right_cosine = column_cosines[tile][1];
        vec left_sum = {0}, right_sum = {0}, left_slope = {0}, right_slope = {0};
        for (int row = 0; row < MODES; row++) {
            double cosine = row_cosines[row], slope = row_slopes[row];
            vec *cell = state[tile][row], *weight = weights[tile][row], *mean = negated_means[tile][row];
            vec left = cell[0] + weight[0] * (cosine * left_cosine + mean[0]);
            vec right = cell[1] + weight[1] * (cosine * right_cosine + mean[1]);
            cell[0] = left;
            cell[1] = right;
            left_sum += cosine * left;
            right_sum += cosine * right;
            left_slope += slope * left;
            right_slope += slope * right;
        }
        along_rows += left_slope * left_cosine + right_slope * right_cosine;
        along_columns += left_sum * column_slopes[tile][0] + right_sum * column_slopes[tile][1];
    }
    gradient[0] = along_rows;
    gradient[1] = along_columns;
}

static void fill(void *array, size_t bytes) {
    for (size_t i = 0; i < bytes / sizeof(double); i++) ((double *)array)[i] = 1e-3 * (double)(1 + i % 7);
}

static double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e9 * (double)now.tv_sec + (double)now.tv_nsec;
}

int main(void) {
    /* Written once, so that each page is its own and not the shared page of zeros. */
    fill(weights, sizeof weights);
    fill(negated_means, sizeof negated_means);
    fill(column_cosines, sizeof column_cosines);
    fill(column_slopes, sizeof column_slopes);
    fill(row_cosines, sizeof row_cosines);
    fill(row_slopes, sizeof row_slopes);
    double best = 1e300;
    for (int round = 0; round < ROUNDS; round++) {
        double start = nanoseconds();
        for (int i = 0; i < PASSES; i++) pass();
        double each = (nanoseconds() - start) / PASSES;
        if (each < best) best = each;
    }
    printf("%.1f\n", best);
    return 0;
}
